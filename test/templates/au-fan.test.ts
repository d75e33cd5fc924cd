import { openTemplate } from "../support/templates";

describe.each([false, true])("with blanks as zero: %s", (blanksAsZero) => {
  let workshop;
  beforeAll(async () => {
    workshop = await openTemplate("au-fan", { blanksAsZero });
  });
  const both = async (key) => (await workshop.column(key)).slice(0, 2);

  // The exhaust's fittings are misprinted as 93.9 and 108.9 Pa.
  test.each([
    ["totals.duct", 3.8, 2.9, 1],
    ["totals.ductAllowed", 7, 6, 1],
    ["totals.fittings", 78.6, 94.9, 1],
    ["totals.fittingsAllowed", 118.6, 109.9, 1],
    ["fanDetails.required", 0.351, 0.351, 3],
    ["systems.onEfficiency", -0.498, -0.498, 3],
    ["systems.onPressure", -0.344, -0.156, 3],
    ["systems.onPower", -0.671, -0.576, 3],
    ["systems.motor", 0.05, 0.05, 2],
    ["systems.motorAllowed", 0.16, 0.12, 2],
  ])("%s is as the handbook prints it", async (key, supply, exhaust, digits) => {
    expect(await both(key)).toEqual(
      [supply, exhaust].map((value) => expect.closeTo(value, digits)),
    );
  });

  test("a fan complies at either level, or is exempt", async () => {
    expect(await workshop.value("outcome")).toBe("Satisfies Part J5.4");
    await workshop.set({ "segments.stated[3]": 45 });
    expect(await both("components.ok")).toEqual(["Fail", "Pass"]);
    expect(await workshop.value("verdict")).toBe("Pass");

    await workshop.set({ "fanInputs.efficiency[1]": 0.3 });
    expect(await both("results.summary")).toEqual([
      "Part J5.4 Not Satisfied",
      "Satisfies Part J5.4",
    ]);
    await workshop.set({ "fans.role[1]": "explosion-proof" });
    expect(await workshop.values("systems.onEfficiency", "verdict")).toEqual({
      "systems.onEfficiency": 0,
      verdict: "Pass",
    });
    await workshop.set({ "fans.role[1]": "kitchen" });
    expect(await workshop.values("results.summary", "verdict")).toEqual({
      "results.summary": "Exempt",
      verdict: "Pass",
    });
  });

  test("a loss coefficient, long flexible duct and missing vanes count", async () => {
    await workshop.set({
      ...{
        "fans.role[1]": "general",
        "fans.fouling[1]": false,
        "fanInputs.vanes[1]": false,
        "segments.length[10]": 6.5,
      },
      ...{ "segments.stated[4]": null, "segments.kt[4]": 0.5, "segments.flow[4]": 240 },
      ...{ "segments.width[4]": 300, "segments.height[4]": 250 },
    });
    expect((await workshop.column("drops.drop"))[3]).toBeCloseTo((0.5 * 1.204 * 3.2 ** 2) / 2);
    expect(
      Object.values(await workshop.values("components.vanesOk", "components.flexibleOk")),
    ).toEqual(["Fail", "Fail"]);
  });
});
