import { expect } from "chai";
import { Command, given, Group, Option, sourceOf, t } from "argclass";
import { codes, exitText, expectSame, make, messages, parse, refusal } from "../support/parse";

describe("groups", () => {
  class Retry {
    @Option("-r", "--retries") retries = 1;
  }
  class Tls {
    @Option({ type: t.string(), required: true }) cert;
    @Option() verify = true;
    @Group(Retry, { rename: (name) => name.replace("-r", "-R").replace("--Retries", "--tries") }) retry;
  }
  @Command({ name: "serve", envPrefix: "APP" })
  class Serve {
    @Group(Retry, { heading: "Retrying" }) retry = make(Retry, { retries: 5 });
    @Group(Tls, { prefix: "tls-", optional: true }) tls;
  }

  it("nest, with prefixes and new names", () => {
    const tls = make(Tls, { cert: "c", verify: false, retry: make(Retry, { retries: 3 }) });
    expectSame(
      parse(Serve, "--tls-cert c --no-tls-verify --tls-tries 3 -r 2"),
      make(Serve, { retry: make(Retry, { retries: 2 }), tls }),
    );
    expect(parse(Serve, "--tls-cert c -R4").tls.retry.retries).to.equal(4);
  });

  it("take their defaults from an initializer, in help too", () => {
    expect(parse(Serve, "").retry.retries).to.equal(5);
    expect(exitText(Serve, "--help")).to.match(
      /Retrying:\n +-r, --retries <retries> +\(default: 5; env: APP_RETRIES\)/,
    );
  });

  it("when optional, stay undefined until a member is given, and only then require any", () => {
    expect(parse(Serve, "").tls).to.equal(undefined);
    expect(refusal(Serve, "--tls-tries 2").issues).to.deep.equal([
      {
        code: "missing-required",
        message: "'--tls-tries' needs '--tls-cert'; give it, or set APP_TLS_CERT",
        origin: { kind: "argv", index: 0 },
      },
    ]);
  });

  it("keep the origin of each member", () => {
    const serve = parse(Serve, "", { env: { APP_TLS_CERT: "c" } });
    expect(sourceOf(serve.tls, "cert")).to.deep.equal({ kind: "env", name: "APP_TLS_CERT" });
    expect([given(serve, "tls"), given(serve, "retry")]).to.deep.equal([true, false]);
  });

  describe("with a rule", () => {
    class Formats {
      @Option({ env: "JSON" }) json = false;
      @Option() csv = false;
      @Option() template = "";
    }
    const withRule = (rule) => {
      class Export {
        @Group(Formats, { rule }) format;
      }
      return Export;
    };
    const lines = ["", "--json", "--json --template x", "--no-json", "--no-json --csv"];
    const outcomes = (rule, refused) => {
      for (const line of lines) {
        if (refused[line]) expect(codes(withRule(rule), line), line).to.deep.equal([refused[line]]);
        else expect(parse(withRule(rule), line).format, line).to.be.instanceOf(Formats);
      }
    };

    it("atMostOne", () => outcomes("atMostOne", { "--json --template x": "conflict" }));
    it("atLeastOne", () =>
      outcomes("atLeastOne", { "": "missing-required", "--no-json": "missing-required" }));
    it("exactlyOne", () =>
      outcomes("exactlyOne", {
        "": "missing-required",
        "--no-json": "missing-required",
        "--json --template x": "conflict",
      }));

    it("name the options and point at the words", () => {
      expect(messages(withRule("exactlyOne"), "")).to.deep.equal([
        "one of '--json', '--csv' or '--template' is required",
      ]);
      expect(refusal(withRule("exactlyOne"), "--csv --template x --json").text).to.match(
        /^error: '--csv', '--template' and '--json' cannot be used together\n {2}\S+ --csv --template x --json\n +\^{5} \^{10} {3}\^{6}\n/,
      );
    });

    it("let a typed member displace one from the environment", () => {
      expectSame(
        parse(withRule("exactlyOne"), "--csv", { env: { JSON: "1" } }).format,
        make(Formats, { csv: true }),
      );
    });
  });

  describe("as an either-or", () => {
    class Token {
      @Option({ type: t.string(), required: true, env: "TOKEN" }) token;
    }
    class Password {
      @Option({ type: t.string(), required: true }) user;
      @Option({ type: t.string(), required: true }) password;
    }
    class Login {
      @Group([Token, Password]) auth;
    }

    it("report a mixture as one conflict, not as what each class lacks", () => {
      expect(messages(Login, "--user u --token t")).to.deep.equal([
        "'--user' and '--token' cannot be used together",
      ]);
    });

    it("say what would choose a class", () =>
      expect(messages(Login, "")).to.deep.equal(["one of '--token' or '--user' is required"]));

    it("let typed members displace the class that the environment chose", () => {
      const io = { env: { TOKEN: "t" } };
      expectSame(parse(Login, "", io).auth, make(Token, { token: "t" }));
      expectSame(
        parse(Login, "--user u --password p", io).auth,
        make(Password, { user: "u", password: "p" }),
      );
    });

    it("repeat, a new element starting with each change of class", () => {
      class Logins {
        @Group([Token, Password], { repeat: true }) all = [];
      }
      expect(() => parse(Logins, "")).to.throw("remove 'env'");
      class Plain {
        @Option({ type: t.string() }) key;
      }
      class Keys {
        @Group([Plain, Password], { repeat: true }) all = [];
      }
      const elements = [
        make(Plain, { key: "a" }),
        make(Password, { user: "u", password: "p" }),
        make(Plain, { key: "b" }),
      ];
      expectSame(parse(Keys, "--key a --user u --password p --key b").all, elements);
    });
  });

  describe("repeated", () => {
    class Input {
      @Option("-i", { type: t.string(), required: true }) file;
      @Option("-t") tags = [];
      @Group(Retry) retry;
    }
    class Mix {
      @Group(Input, { repeat: true, optional: true }) inputs = [];
    }
    const input = (file, tags, retries) => make(Input, { file, tags, retry: make(Retry, { retries }) });

    it("start an element when a member repeats, but let lists grow", () => {
      expectSame(parse(Mix, "-i a -t x -t y -r 2 -r 3 -i b -i c").inputs, [
        input("a", ["x", "y"], 2),
        input("b", [], 3),
        input("c", [], 1),
      ]);
    });

    it("may have no element when optional", () => expect(parse(Mix, "").inputs).to.deep.equal([]));

    it("point at the element that lacks something", () => {
      expect(refusal(Mix, "-i a -r 1 -r 2").issues.map(({ origin }) => origin.index)).to.deep.equal([4]);
    });
  });
});
