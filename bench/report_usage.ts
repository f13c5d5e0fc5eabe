/** Preloaded into a command: prints the whole process's CPU time and peak memory as its last line. */
import process from "node:process";

addEventListener("unload", () => {
  const { user, system } = process.cpuUsage();
  console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1024 }));
});
