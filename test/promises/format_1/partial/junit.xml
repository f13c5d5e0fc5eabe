<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="wavegauge" tests="8" failures="0" errors="0" skipped="1">
<testsuite name="conical-island/A/my-model" time="0.045" tests="8" failures="0" errors="0" skipped="1">
<testcase classname="conical-island/A/my-model" name="peak/g6"></testcase>
<testcase classname="conical-island/A/my-model" name="peak/g9"></testcase>
<testcase classname="conical-island/A/my-model" name="peak/g16"></testcase>
<testcase classname="conical-island/A/my-model" name="peak/g22"></testcase>
<testcase classname="conical-island/A/my-model" name="runup/front"></testcase>
<testcase classname="conical-island/A/my-model" name="runup/side"></testcase>
<testcase classname="conical-island/A/my-model" name="runup/lee"></testcase>
<testcase classname="conical-island/A/my-model" name="nrmsd/mean"><skipped message="Skipped: nrmsd/mean = none, expected 0 ± 0.1: needs the raw records"></skipped></testcase></testsuite></testsuites>
