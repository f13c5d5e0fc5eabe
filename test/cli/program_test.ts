/** A user's program ends with its run and with wavegauge, children and all. */
import { existsSync } from "node:fs";
import { assert } from "../assert.ts";
import { DIAL, isRunning, scratch, until } from "../support.ts";

const LINUX = { ignore: Deno.build.os !== "linux" };
const validate = ["validate", "--model", "mine", "--no-report"];
/** One child stays in the program's process group, and one leaves it. */
const CHILDREN =
  "sleep 300 & echo $! > child; setsid sh -c 'echo $$ > loner; exec sleep 300' & until [ -s loner ]; do :; done";

function configure(home, script) {
  const command = ["sh", "-c", script, "{output}"];
  home.write("wavegauge.json", { models: { mine: { command, conditions: [`${DIAL}/a`], timeout: 60 } } });
}

for (const signal of ["SIGHUP", "SIGKILL", "SIGTERM"]) {
  Deno.test(`nothing of a program is left after ${signal}`, LINUX, async () => {
    using home = scratch();
    configure(home, `${CHILDREN}; echo $$ > self; wait`);
    const child = home.start(validate);
    await until(() => existsSync(home.path("self")) && home.read("self"));
    const pids = ["self", "child", "loner"].map((name) => home.read(name).trim());
    assert.ok(pids.every(isRunning));
    child.kill(signal);
    await home.finished(child);
    await until(() => !pids.some(isRunning));
  });
}

Deno.test("a run ends when its program does, although a child holds its output open", LINUX, async () => {
  using home = scratch();
  configure(home, `${CHILDREN}; printf 't,g1\\n0,1\\n1,1\\n' > "$0/gauges.csv"`);
  assert.match((await home.run(0, validate)).out, /^PASS/m);
  await until(() => !["child", "loner"].some((name) => isRunning(home.read(name).trim())));
});

Deno.test("what a program prints is quoted briefly, and is not taken for our own state", LINUX, async () => {
  using home = scratch();
  configure(home, "printf 'No space left on device %019000d' 1; exit 3");
  const { verdict, runs: [{ reason }] } = JSON.parse((await home.run(1, [...validate, "--json"])).out);
  assert.equal(verdict, "error");
  assert.match(reason, /^sh exited with status 3: No space left on device 0{100,250}…$/);
});
