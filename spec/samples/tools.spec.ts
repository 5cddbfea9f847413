// Lines that people really type, against the samples that declare well-known tools.
import { expect } from "chai";
import { activeCommand, toArgv } from "argclass";
import { Dd } from "../../samples/dd";
import { Docker } from "../../samples/docker";
import { Finder } from "../../samples/finder";
import { Git } from "../../samples/git";
import { Naval } from "../../samples/naval";
import { Tar } from "../../samples/tar";
import { codes, expectSame, parse } from "../support/parse";

const split = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));

/** Each row is a line, and either the code that refuses it or values of its innermost command. */
function tool(type, rows) {
  for (const [line, expected] of Object.entries(rows)) {
    const words = split(line).slice(1);
    if (typeof expected === "string") {
      it(`refuses: ${line}`, () => expect(codes(type, words)).to.deep.equal([expected]));
    } else {
      it(`reads: ${line}`, () => {
        const parsed = parse(type, words);
        expect({ root: parsed, ...activeCommand(parsed) }).to.deep.nested.include(expected);
        expectSame(parse(type, toArgv(parsed)), parsed);
      });
    }
  }
}

describe("the samples", () => {
  tool(Git, {
    'git commit -am "Fix the build"': { all: true, "source.message": ["Fix the build"] },
    "git commit -m Subject -m --amend": { "source.message": ["Subject", "--amend"], amend: false },
    "git commit --amend --no-edit": { amend: true, edit: false },
    "git commit --no-verify -s -S -uno a.txt": {
      noVerify: true,
      signingKey: "",
      untracked: "no",
      paths: ["a.txt"],
    },
    "git -C repo -c core.editor=vi commit -C HEAD": {
      "root.folders": ["repo"],
      "root.config": new Map([["core.editor", "vi"]]),
      "source.reuse": "HEAD",
    },
    "git commit --amen": { amend: true },
    "git commit -m a -F b": "conflict",
    "git commit -a a.txt": "conflict",
    "git comit -m a": "unknown-command",
    "git --no-pager log --oneline --graph --decorate --all": {
      format: "oneline",
      graph: true,
      decorate: "short",
    },
    "git log -3 -p main..topic -- docs -odd": {
      maxCount: 3,
      patch: true,
      revisions: ["main..topic"],
      paths: ["docs", "-odd"],
    },
    'git log --since "2 weeks ago" --pretty=format:%h -Sneedle': {
      since: "2 weeks ago",
      format: "format:%h",
      pickaxe: "needle",
    },
    "git log -n many": "invalid-value",
    "git remote -v": { verbose: true },
    "git remote add -f -t main --no-tags origin ../up.git": {
      fetch: true,
      track: ["main"],
      tags: false,
      url: "../up.git",
    },
    "git remote add origin": "missing-required",
  });

  tool(Docker, {
    "docker run -it --rm ubuntu ls -l --help": {
      interactive: true,
      tty: true,
      remove: true,
      command: ["ls", "-l", "--help"],
    },
    "docker run -d -p 80:80 -p 443:443 -e A=1 -v /a:/b --name web nginx": {
      publish: ["80:80", "443:443"],
      env: ["A=1"],
      image: "nginx",
      command: [],
    },
    "docker -D container run -m 512m --cpus=.5 -h box --health-interval 1m30s redis --port 1": {
      "resources.memory": 536_870_912,
      "resources.cpus": 0.5,
      "health.interval": 90_000,
      hostname: "box",
      command: ["--port", "1"],
    },
    'docker run --entrypoint "" alpine sh -c "echo hi"': { entrypoint: "", command: ["sh", "-c", "echo hi"] },
    "docker run --rm --restart always nginx": "invalid-value",
    "docker run -it": "missing-required",
  });

  tool(Tar, {
    "tar -czvf a.tgz --exclude=.git site": {
      "operation.create": true,
      compression: "gzip",
      file: "a.tgz",
      members: ["site"],
    },
    "tar xzf a.tgz -C /srv --strip-components 1": {
      "operation.extract": true,
      directory: ["/srv"],
      stripComponents: 1,
    },
    "tar cfb a.tar 10 src": { file: "a.tar", blockingFactor: 10, members: ["src"] },
    "tar -tvvf - --zstd": { "operation.list": true, verbose: 2, file: "-", compression: "zstd" },
    "tar --extr --file=a.tar": { "operation.extract": true },
    "tar -cxf a.tar": "conflict",
    "tar -f a.tar": "missing-required",
    "tar xf": "missing-value",
  });

  tool(Dd, {
    "dd if=/dev/zero of=a=b.img bs=1M count=64": {
      input: "/dev/zero",
      output: "a=b.img",
      blockSize: 1_048_576,
      count: 64,
    },
    "dd bs=2x512 skip=1b conv=noerror,sync status=progress": {
      blockSize: 1024,
      skip: 512,
      conversions: ["noerror", "sync"],
    },
    "dd conv=snyc": "invalid-value",
    "dd fi=a": "unknown-option",
    "dd disk.img": "unexpected-argument",
  });

  tool(Finder, {
    "finder make a b -dict en --progress -v": {
      wordFiles: ["a", "b"],
      dictionary: "en",
      "root.verbose": true,
    },
    "finder find a -dict en -split -nosplit": { split: false },
    "finder find a": "missing-required",
  });

  tool(Naval, {
    "naval ship Guardian move 10 -50 --speed=20": {
      "root.command.command.name": "Guardian",
      y: -50,
      speed: 20,
    },
    "naval ship new a b": { names: ["a", "b"] },
    "naval mine set 3 4 --moored --drifting": "conflict",
  });
});
