import { existsSync } from "node:fs";
import { marked } from "marked";
import { thin } from "../../src/report/charts/thin.ts";
import { markdownHtml } from "../../src/report/markdown.ts";
import { shellCommand } from "../../src/shell.ts";
import { assert } from "../assert.ts";
import { islandCsv } from "../fixtures/island.ts";
import { DIAL, scratch } from "../support.ts";
import { openBrowser, WITH_CHROMIUM } from "./browser.ts";

const NAME = `=1+1 a|b </script><b>"x" & ]]> ../'y'`;

async function scored(home) {
  await home.run(0, ["score", "conical-island/A", home.write("g.csv", islandCsv()), "--name", NAME, "--out", "out"]);
}

Deno.test("a user's name stays text in Markdown, CSV, paths and commands", async () => {
  using home = scratch();
  await scored(home);
  const html = marked.parse(home.read("out/summary.md"));
  assert.ok(html.includes("<td>=1+1 a|b &lt;/script&gt;&lt;b&gt;") && !html.includes("<b>"), html);
  const [, csv] = home.read("out/conical-island.html").match(/href="(charts\/[^"]*gauges[^"]*\.csv)"/);
  assert.match(home.read(`out/${csv}`).split("\n")[1], /^"'=1\+1 a\|b/);
  assert.match(home.json("out/results.json").runs[0].tables.gauges, /^conical-island\/A\/[\w-]+\/gauges.csv$/);
  if (Deno.build.os === "windows") return;
  const { stdout } = await new Deno.Command("sh", { args: ["-c", shellCommand(["printf", "%s", NAME])] }).output();
  assert.equal(new TextDecoder().decode(stdout), NAME);
});

Deno.test(
  "a user's name stays text in HTML, SVG and XML, and one file holds a whole report",
  WITH_CHROMIUM,
  async () => {
    using home = scratch();
    await scored(home);
    await home.run(0, ["report", "out", "--single-file", "--out", "mail"]);
    await using browser = await openBrowser();
    const { page } = browser;
    for (const file of ["out/conical-island.html", "mail/report.html"]) {
      await browser.inspect(home.path(file));
      assert.equal(await page.locator("b").count(), 0);
      assert.ok((await page.locator(".live .role-legend-label").allTextContents()).includes(NAME));
    }
    for (const [kind, start] of [["svg", "<svg"], ["vl.json", "{"], ["csv", "series,"]]) {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        page.locator(`[data-name*=gauges] [data-save="${kind}"]`).first().click(),
      ]);
      assert.ok(Deno.readTextFileSync(await download.path()).startsWith(start), kind);
    }
    const parsed = (text, selector) =>
      page.evaluate(([text, selector]) => {
        const xml = new DOMParser().parseFromString(text, "application/xml");
        return xml.querySelector("parsererror")?.textContent ?? xml.querySelector(selector).getAttribute("name");
      }, [text, selector]);
    assert.equal(await parsed(home.read("out/junit.xml"), "testsuite"), `conical-island/A/${NAME}`);
    assert.equal(await parsed(home.read("out/badge.svg"), "svg"), null);
  },
);

Deno.test("several results give a leaderboard where models differ, and a history where commits do", async () => {
  using home = scratch();
  for (const [name, level] of [["far", 1.08], ["near", 1.01]]) {
    const file = home.write(`${name}.csv`, `t,g1\n0,${level}\n1,${level}\n`);
    await home.run(0, ["score", `${DIAL}/a`, file, "--name", name, "--out", name, "--no-report"]);
  }
  await home.run(0, ["report", "far", "near", "--out", "both"]);
  assert.match(home.read("both/index.html"), /<h2>Leaderboard.*>near.*>far/s);
  assert.doesNotMatch(home.read("both/index.html"), /<h2>History/);

  const later = home.json("near/results.json");
  home.write("near/results.json", {
    ...later,
    environment: { ...later.environment, commit: "c0ffee" },
    runs: [{ ...later.runs[0], model: "far" }],
  });
  await home.run(0, ["report", "near", "far", "--out", "both", "--case", DIAL]);
  assert.match(home.read("both/index.html"), /<h2>History.*2: c0ffee.*0\.80.*0\.10.*<figure/s);
  assert.doesNotMatch(home.read("both/index.html"), /<h2>Leaderboard/);
});

Deno.test("a chart that cannot be drawn fails the command, and the results are kept", async () => {
  using home = scratch();
  await home.run(2, ["validate", DIAL], { DIAL_CHART: "broken" });
  assert.deepEqual(["results.json", "index.html"].map((name) => existsSync(home.path("reports/latest", name))), [
    true,
    false,
  ]);
  await home.run(0, ["report", "reports/latest"]);
  Deno.removeSync(home.path("reports/latest/dial/b/dial/gauges.csv"));
  assert.match((await home.run(2, ["report", "reports/latest"])).err, /gauges.csv is missing/);
});

Deno.test("thin() keeps a one-sample peak, trough and gap of a long series", () => {
  const y = Float64Array.from({ length: 200_000 }, (_, i) => Math.sin(i / 999));
  Object.assign(y, { 12_345: 7, 99_999: -7, 150_001: NaN });
  const kept = thin([...y.keys()], y, 800);
  assert.ok(kept.length < 820 && [0, 12_345, 99_999, 150_001, 199_999].every((i) => kept.includes(i)));
});

Deno.test("markdownHtml() typesets TeX, and lets no markup or script through", () => {
  assert.match(markdownHtml("$$\na_1\n+ b_2\n$$"), /^<p><span class="equation"><math.*<msub>/);
  assert.doesNotMatch(
    markdownHtml("<script>x</script>\n\n<img src=x> [a](javascript:x) ![b](https://example.org/b)"),
    /<script|<img|<a/,
  );
  assert.doesNotMatch(markdownHtml("<kbd><img/src=x onerror=h()//\n\n<code><b>x <pre><i>"), /<(img|kbd|b|i|pre)\b/);
  const warnings = [];
  const html = (text) => markdownHtml(text, (problem) => warnings.push(problem));
  assert.equal(html("OUT=$HOME/runs_a_b/$USER"), "<p>OUT=$HOME/runs_a_b/$USER</p>\n");
  assert.match(html("$\\nosuch<b>$"), /\$\\nosuch&lt;b>\$/);
  assert.match(html(`${">".repeat(9000)} <b>`), /^<pre>>+ &lt;b>/);
  assert.match(html("*a ".repeat(4000)), /^<pre>/);
  assert.equal(warnings.length, 3);
});

Deno.test("a README with bad TeX costs a warning that names it, and no report", async () => {
  using home = scratch();
  home.write("mine/README.md", "Set $a_b_c$ first.");
  const file = home.write("mine/case.ts", Deno.readTextFileSync(DIAL));
  assert.match((await home.run(0, ["validate", `${file}/a`])).err, /mine.README.md: \$a_b_c\$ is not valid TeX/);
  assert.match(home.read("reports/latest/dial.html"), /\$a_b_c\$/);
});
