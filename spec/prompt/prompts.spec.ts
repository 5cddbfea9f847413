import { expect } from "chai";
import { Argument, Command, Group, Option, sourceOf, SubCommand, t } from "argclass";
import { configFile, saveConfig } from "argclass/config";
import { confirm, prompts } from "argclass/prompt";
import { invoke, verify } from "argclass/testing";
import { folderWith } from "../support/files";
import { parse, problems } from "../support/parse";

class Printing {
  run({ stdout }) {
    stdout.write(JSON.stringify(this));
  }
}
async function answered(command, argv, answers, io = {}) {
  const { stdout, ...rest } = await invoke(command, argv, { answers, ...io });
  return { values: stdout && JSON.parse(stdout), ...rest };
}
const failureOf = (promise) =>
  promise.then(
    () => expect.fail("expected a failure"),
    ({ message }) => message,
  );

describe("prompts()", () => {
  @Command({ name: "login", use: [prompts()], examples: ["login"] })
  class Login extends Printing {
    @Argument({ type: t.string(), prompt: true, description: "User name" }) user;
    @Option({
      type: t.string(),
      required: true,
      secret: true,
      env: "TOKEN",
      prompt: "Token?",
      validate: async (token) => (token.length < 8 ? `${token} is too short` : undefined),
    })
    token;
    @Option() port = 1;
  }

  it("asks for what no layer gave, in order", async () => {
    expect(await answered(Login, [], ["ada", "long enough"])).to.deep.equal({
      values: { user: "ada", token: "long enough", port: 1 },
      exitCode: 0,
      stderr: "? User name ada\n? Token? ***\n",
    });
    expect((await answered(Login, ["ada"], [], { env: { TOKEN: "long enough" } })).exitCode).to.equal(0);
  });

  it("asks again after a refusal, which shows no secret", async () =>
    expect((await answered(Login, ["ada"], ["hunter2", "long enough"])).stderr).to.equal(
      "? Token? ***\ninvalid value for '--token': *** is too short\n? Token? ***\n",
    ));

  it("gives an answer an origin", async () => {
    class Origin extends Login {
      run() {
        console.log(JSON.stringify(sourceOf(this, "token")));
      }
    }
    expect((await answered(Origin, ["ada"], ["long enough"])).values).to.deep.equal({
      kind: "source",
      name: "prompt",
    });
  });

  it("asks nothing if anything else is wrong, and then reports all", async () => {
    class More extends Login {
      @Option({ type: t.string(), required: true }) host;
    }
    for (const [command, argv] of [
      [Login, ["--port=x"]],
      [Login, ["--nope"]],
      [More, []],
    ]) {
      const { exitCode, stderr } = await answered(command, argv, []);
      expect([exitCode, stderr.includes("missing required option '--token'")]).to.deep.equal([2, true]);
    }
  });

  it("asks nothing before a missing command", async () => {
    @Command({ use: [prompts()] })
    class Tool {
      @Argument({ type: t.string(), prompt: true }) host;
      @SubCommand([Printing]) command;
    }
    expect((await answered(Tool, [], [])).exitCode).to.equal(2);
  });

  it("ends with 130 at Ctrl-C", async () =>
    expect(await answered(Login, [], [null])).to.include({ exitCode: 130, values: "" }));

  it("gives the usual error where nobody may be asked", async () => {
    expect((await invoke(Login)).exitCode).to.equal(2);
    expect((await answered(Login, ["--no-input"], [])).exitCode).to.equal(2);
    expect((await answered(Login, [], [], { env: { CI: "1" } })).exitCode).to.equal(2);
  });

  it("follows conditions, conflicts and groups as the answers come", async () => {
    class Proxy {
      @Option() proxy = "";
      @Option({ type: t.string(), required: true, prompt: true }) password;
    }
    @Command({ use: [prompts()] })
    class Export extends Printing {
      @Option({ type: t.string(), requiredIf: { to: "file" }, prompt: true }) path;
      @Option({ type: t.choice(["screen", "file"]), prompt: true }) to = "screen";
      @Option({ prompt: true, conflicts: "plain" }) color = false;
      @Option() plain = false;
      @Group(Proxy, { optional: true }) via;
    }
    expect((await answered(Export, [], ["", true])).values).to.deep.equal({
      to: "screen",
      color: true,
      plain: false,
    });
    expect(
      (await answered(Export, ["--plain", "--proxy=p"], ["file", "a.txt", "pw"])).values,
    ).to.deep.include({
      path: "a.txt",
      via: { proxy: "p", password: "pw" },
    });
  });

  it("reports what an answer leaves unmet", async () => {
    @Command({ use: [prompts()] })
    class Sign extends Printing {
      @Option({ prompt: true, requires: "key" }) sign = false;
      @Option() key = "";
    }
    expect((await answered(Sign, [], [true])).stderr).to.contain("error: '--sign' needs '--key'");
  });

  it("asks after config files, so that a saved answer is not asked for again", async () => {
    @Command({ use: [prompts(), configFile({ name: "app" })] })
    class Setup {
      @Option({ prompt: "Name?", persist: true }) name = "";
      run() {
        saveConfig(this);
      }
    }
    const cwd = folderWith();
    const io = { cwd, env: { HOME: cwd } };
    expect((await answered(Setup, [], ["ada"], io)).stderr).to.equal("? Name? ada\n");
    expect(await answered(Setup, [], [], io)).to.include({ exitCode: 0, stderr: "" });
  });

  it("needs a parse that can wait", () =>
    expect(problems(() => parse(Login, "", { interactive: true }))[0]).to.contain("use parseAsync or run"));

  it("lets an example leave out what would be asked", () => verify(Login));

  it("fails a test that has too few answers", async () =>
    expect(await failureOf(answered(Login, [], ["ada"]))).to.equal(
      "invoke: 'answers' has none left for 'Token?'.",
    ));
});

describe("confirm", () => {
  class Drop {
    async run(context) {
      return (await confirm(context, "Drop it?")) ? 0 : 1;
    }
  }
  @Command({ envPrefix: "APP", use: [prompts({ yes: ["-y", "--yes"] })] })
  class Tool {
    @SubCommand([Drop]) command;
  }

  for (const [answer, exitCode] of [
    [true, 0],
    [false, 1],
    ["no", 1],
    ["", 1],
    [null, 130],
  ])
    it(`ends with ${exitCode} for the answer ${JSON.stringify(answer)}`, async () =>
      expect(await answered(Tool, ["drop"], [answer])).to.include({ exitCode }));

  it("is answered by its flag", async () =>
    expect((await invoke(Tool, ["drop", "-y"])).exitCode).to.equal(0));

  it("fails at once where nobody is there, whatever the environment says", async () =>
    expect(await invoke(Tool, ["drop"], { env: { APP_YES: "1" } })).to.include({
      exitCode: 2,
      stderr: "error: nobody can be asked 'Drop it?'; to answer yes, give '--yes'\n",
    }));

  it("says that it needs the plugin", async () =>
    expect(await failureOf(invoke(Drop))).to.contain("prompts()"));
});
