<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="wavegauge" tests="7" failures="0" errors="0" skipped="0">
<testsuite name="lorenz-orbits/hopf/newton-cg" time="0.166" tests="7" failures="0" errors="0" skipped="0">
<testcase classname="lorenz-orbits/hopf/newton-cg" name="period"></testcase>
<testcase classname="lorenz-orbits/hopf/newton-cg" name="closure"></testcase>
<testcase classname="lorenz-orbits/hopf/newton-cg" name="defect"></testcase>
<testcase classname="lorenz-orbits/hopf/newton-cg" name="multiplier/unit"></testcase>
<testcase classname="lorenz-orbits/hopf/newton-cg" name="multiplier/product"></testcase>
<testcase classname="lorenz-orbits/hopf/newton-cg" name="word/matches"></testcase>
<testcase classname="lorenz-orbits/hopf/newton-cg" name="extent"></testcase></testsuite></testsuites>
