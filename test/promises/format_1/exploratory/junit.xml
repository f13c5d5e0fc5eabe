<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="wavegauge" tests="4" failures="0" errors="0" skipped="2">
<testsuite name="synolakis-runup/non-breaking/my-model[height=0.0186]" time="0.028" tests="4" failures="0" errors="0" skipped="2">
<testcase classname="synolakis-runup/non-breaking/my-model[height=0.0186]" name="runup"><skipped message="Skipped: runup = none, expected 0.073791 ± 0.00738: the reference does not apply with another height"></skipped></testcase>
<testcase classname="synolakis-runup/non-breaking/my-model[height=0.0186]" name="nrmsd/mean"><skipped message="Skipped: nrmsd/mean = none, expected 0 ± 0.1: the reference does not apply with another height"></skipped></testcase>
<testcase classname="synolakis-runup/non-breaking/my-model[height=0.0186]" name="mass-error"></testcase>
<testcase classname="synolakis-runup/non-breaking/my-model[height=0.0186]" name="height-error"></testcase></testsuite></testsuites>
