// Saves one key again and again, beside others that do the same, and says whether any of its changes was lost.
const { readdirSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { decorate, Option } = require("argclass");
const { saveConfig } = require("argclass/config");

const [path, key, meetingFolder, savers] = process.argv.slice(2);

class Settings {
  [key] = 0;
}
decorate(Settings, { [key]: Option({ persist: true }) });

function saveOften() {
  const lost = [];
  for (let round = 1; round <= 15; round++) {
    saveConfig(Object.assign(new Settings(), { [key]: round }), path);
    if (!readFileSync(path, "utf8").includes(`${key} = ${round}\n`)) lost.push(round);
  }
  console.log(`lost: ${lost.join(" ") || "none"}`);
}

const startTogether = () =>
  readdirSync(meetingFolder).length < Number(savers) ? setTimeout(startTogether, 10) : saveOften();
writeFileSync(join(meetingFolder, key), "");
startTogether();
