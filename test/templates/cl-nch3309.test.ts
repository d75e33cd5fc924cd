import { nch3309 } from "../../functions/chile";
import { openTemplate } from "../support/templates";
import { steadyYear } from "../support/weather";

const weather = steadyYear({ temperature: 5, windSpeed: 4 });

describe.each([false, true])("with blanks as zero: %s", (blanksAsZero) => {
  const open = () => openTemplate("cl-nch3309", { blanksAsZero });

  test("the example runs a year, and its verdict continues from the hours", async () => {
    const house = await open();
    expect(await house.values("qtot", "qfan", "verdict")).toEqual({
      qtot: 27.5,
      qfan: 27.5,
      verdict: null,
    });

    await house.run({ weather });
    const [ri, qinf] = [await house.column("hourly.ri"), await house.column("hourly.qinf")];
    const qi = nch3309.qi({ qfan: 36, qinf: 19.65322 });
    expect(ri).toHaveLength(8760);
    expect(qinf[0]).toBeCloseTo(19.65322, 4);
    expect(ri[0]).toBeCloseTo(nch3309.ri({ previous: 1, qtot: 27.5, qi, volume: 225 }), 5);
    expect(await house.value("meanExposure")).toBeCloseTo(ri.reduce((a, b) => a + b) / 8760, 9);
    expect(await house.value("peakExposure")).toBeCloseTo(Math.max(...ri), 9);
    expect(await house.value("verdict")).toBe("Cumple");
    expect(await house.inspect()).toMatchObject({ problems: [], runState: "current" });
  });

  test("a continuous system needs no run, and takes each credit", async () => {
    const house = await open();
    await house.set({ route: "continuous", measuredFlow: 20 });
    expect(await house.values("rateOk", "verdict")).toEqual({
      rateOk: "No cumple",
      verdict: "No cumple",
    });

    await house.set({ credit: true, weatherShielding: 0.45 });
    expect(await house.value("qinf")).toBeCloseTo(15.43824, 4);
    expect(await house.value("qfan")).toBeCloseTo(27.5 - 15.43824 ** 2 / 27.5, 4);
    expect(await house.value("verdict")).toBe("Cumple");

    await house.set({
      ...{ existing: true, "deficits.room[1]": "kitchen", "deficits.ratedFlow[1]": 0 },
      ...{ "deficits.window[1]": true, filtered: true, filterMethod: "merv", filterRating: 13 },
      ...{ filteredFlow: 80, rateMethod: "table" },
    });
    expect(await house.value("qtot")).toBeCloseTo(0.8 * (28 + 37 / 4), 9);
    await house.set({ filteredFlow: 70 });
    expect(await house.value("qtot")).toBeCloseTo(28 + 37 / 4, 9);
    expect(await house.inspect()).toMatchObject({ problems: [], runState: "unused" });
  });
});

test("each variable route has its own rule", async () => {
  const house = await openTemplate("cl-nch3309");
  await house.set({ tested: false });
  await house.run({ weather });
  const verdictOf = async (route) => {
    await house.set({ route });
    return house.value("exposureOk");
  };
  // With no infiltration, six hours without fans lift the mean of all hours, less so of the occupied.
  expect(await house.value("meanExposure")).toBeGreaterThan(1);
  expect(await verdictOf("annual")).toBe("No cumple");
  expect(await verdictOf("equivalent")).toBe("No cumple");
  expect(await verdictOf("shortTerm")).toBe("No cumple");
  expect(await verdictOf("realTime")).toBe("Cumple");
  expect(await house.value("occupiedExposure")).toBeLessThan(1);
});

test("a stacked flat may not take the infiltration credit", async () => {
  const house = await openTemplate("cl-nch3309");
  await house.set({ dwellingType: "stacked", credit: true, weatherShielding: 0.45 });
  expect(await house.value("qfan")).toBeNull();
  expect(await house.problems()).toContainEqual(
    expect.objectContaining({ key: "credit", message: "no en departamentos" }),
  );
});

test("too small a fan fails the local exhaust", async () => {
  const house = await openTemplate("cl-nch3309");
  expect(await house.value("exhaustOk")).toBe("Cumple");
  await house.set({ "exhausts.installed[2]": 24 });
  expect(await house.value("exhaustOk")).toBe("No cumple");
});
