// Holds a file open as another program would, until a second file appears.
const { constants, existsSync, openSync } = require("node:fs");

// libuv's flag for a file that is shared with nobody. Node passes it on, but has no name for it.
const EXCLUSIVE = 0x10000000;

const [path, sharing, release] = process.argv.slice(2);
openSync(path, constants.O_RDONLY | (sharing === "exclusive" ? EXCLUSIVE : 0));
console.log("held");
setInterval(() => existsSync(release) && process.exit(), 20);
