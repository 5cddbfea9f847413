import { expect } from "chai";
import { t } from "argclass";

describe("t.date", () => {
  const { TZ } = process.env;
  before(() => (process.env.TZ = "Europe/Berlin"));
  after(() => (TZ === undefined ? delete process.env.TZ : (process.env.TZ = TZ)));

  for (const [text, instant] of [
    ["2025-03-01T11:15:00,123456789+01:00", "2025-03-01T10:15:00.123Z"],
    ["2025-03-01T11+01:00", "2025-03-01T10:00:00.000Z"],
    ["2025-03-01 11:15:00 +0100", "2025-03-01T10:15:00.000Z"],
    ["20250301T101500Z", "2025-03-01T10:15:00.000Z"],
    ["20250301T0445-0530", "2025-03-01T10:15:00.000Z"],
    ["20250301", "2025-03-01T00:00:00.000Z"],
    ["2025-03-30T03:00", "2025-03-30T01:00:00.000Z"],
    ["2025-03-30T02:30Z", "2025-03-30T02:30:00.000Z"],
    ["2025-10-26T02:30", "2025-10-26T00:30:00.000Z"],
    ["2025-03-01T24:00", "2025-03-01T23:00:00.000Z"],
  ]) {
    it(`reads ${text}`, () => expect(t.date().parse(text).toISOString()).to.equal(instant));
  }

  for (const text of ["2025-03-30T02:30", "20250230", "20250301T2500"])
    it(`finds no such time as ${text}`, () => expect(() => t.date().parse(text)).to.throw("no such day"));

  for (const text of ["2025-0301", "2025-W09-6", "1740824100", "2025-03-01T10:1500"])
    it(`refuses ${text}`, () => expect(() => t.date().parse(text)).to.throw("expected a date"));
});
