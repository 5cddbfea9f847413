import { Group, t } from "argclass";
import { breaks, flag, group, keeps, option, program } from "./programs";

const text = (settings = {}) => option(undefined, { type: t.string(), ...settings });
const required = () => text({ required: true });
const formats = (settings, more = {}) =>
  program({ format: group({ json: flag(), csv: flag(), ...more }, settings) });

describe("diffCommands: what is required", () => {
  breaks(
    "a newly required option",
    program({ out: text() }),
    program({ out: required() }),
    "",
    "app: '--out' is now required",
  );
  breaks(
    "an added required option",
    program(),
    program({ out: required() }),
    "",
    "app: '--out' is now required",
  );
  keeps(
    "an option that is no longer required",
    program({ out: required() }),
    program({ out: text() }),
    ["--out a"],
    "app: '--out' is no longer required",
  );
  breaks(
    "a new 'requires'",
    program({ key: text(), cert: text() }),
    program({ key: text({ requires: "cert" }), cert: text() }),
    "--key a",
    "app: '--key' now needs '--cert'",
  );
  keeps(
    "a new option that requires an old one",
    program({ cert: text() }),
    program({ key: text({ requires: "cert" }), cert: text() }),
    ["", "--cert a"],
    "app: the option '--key' was added",
  );

  const tls = (fields, optional = true) => program({ tls: group(fields, { optional }) });
  keeps(
    "an optional group with a required member",
    program(),
    tls({ cert: required() }),
    [""],
    "app: the option '--cert' was added",
  );
  breaks(
    "a required member for an optional group",
    tls({ cert: text() }),
    tls({ cert: text(), key: required() }),
    "--cert a",
    "app: '--cert' now needs '--key'",
  );
  breaks(
    "a group that is no longer optional",
    tls({ cert: required() }),
    tls({ cert: required() }, false),
    "",
    "app: '--cert' is now required",
  );
  breaks(
    "another prefix",
    program({ tls: group({ cert: text() }, { prefix: "tls-" }) }),
    program({ tls: group({ cert: text() }, { prefix: "ssl-" }) }),
    "--tls-cert a",
    "app: the option '--tls-cert' was removed",
  );
});

describe("diffCommands: what excludes what", () => {
  breaks(
    "a new conflict",
    program({ json: flag(), csv: flag() }),
    program({ json: flag({ conflicts: "csv" }), csv: flag({ conflicts: "json" }) }),
    "--json --csv",
    "app: '--json' can no longer be used with '--csv'",
  );
  breaks(
    "atMostOne",
    formats({}),
    formats({ rule: "atMostOne" }),
    "--json --csv",
    "app: '--json' can no longer be used with '--csv'",
  );
  breaks(
    "exactlyOne",
    formats({ rule: "atMostOne" }),
    formats({ rule: "exactlyOne" }),
    "",
    "app: '--json' or '--csv' is now required",
  );
  keeps(
    "a looser rule",
    formats({ rule: "exactlyOne" }),
    formats({ rule: "atLeastOne" }),
    ["--csv"],
    "app: '--json' can now be used with '--csv'",
  );
  keeps(
    "one more choice",
    formats({ rule: "exactlyOne" }),
    formats({ rule: "exactlyOne" }, { xml: flag() }),
    ["--json", "--csv"],
    ["app: the option '--xml' was added", "app: '--json' or '--csv' is no longer required"],
  );
  keeps(
    "a conflict restated as a rule",
    formats({}, { json: flag({ conflicts: "csv" }) }),
    formats({ rule: "atMostOne" }),
    ["", "--json"],
    [],
  );

  const login = (...classes) => program({ login: Group(classes.map((fields) => program(fields))) });
  const [token, user] = [{ token: required() }, { user: required() }];
  keeps(
    "one more class for an either-or",
    login(token, user),
    login(token, user, { key: required() }),
    ["--token a", "--user b"],
    ["app: the option '--key' was added", "app: '--token' or '--user' is no longer required"],
  );
  breaks(
    "a member that changes sides",
    login({ ...token, ttl: text() }, user),
    login(token, { ...user, ttl: text() }),
    "--token a --ttl 1",
    ["app: '--ttl' now needs '--user'", "app: '--token' can no longer be used with '--ttl'"],
  );
});

describe("diffCommands: repeated groups and checks in code", () => {
  const proxy = (repeat) => program({ proxy: group({ host: text() }, { repeat }) });
  breaks(
    "a group that repeats",
    proxy(false),
    proxy(true),
    "--host a --host b",
    "app: '--host' is now in a repeated group",
  );
  breaks(
    "a group that no longer repeats",
    proxy(true),
    proxy(false),
    "--host a --host b",
    "app: '--host' is no longer in a repeated group",
  );
  const repeated = (fields) => group(fields, { repeat: true });
  breaks(
    "a repeated group split in two",
    program({ proxy: repeated({ host: text(), port: text() }) }),
    program({ proxy: repeated({ host: text() }), ports: repeated({ port: text() }) }),
    "--host a --port 1",
    "app: '--host' and '--port' no longer belong to the same repeated group",
  );

  const checked = program({ all: flag() });
  checked.prototype.validate = function () {
    return this.all ? "not all" : undefined;
  };
  breaks(
    "a validate() method",
    program({ all: flag() }),
    checked,
    "--all",
    "app: there is a new validate() method, which may refuse lines",
  );
  keeps(
    "a removed validate() method",
    checked,
    program({ all: flag() }),
    [""],
    "app: a validate() method was removed",
  );
});
