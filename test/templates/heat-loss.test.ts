import { openTemplate } from "../support/templates";

// The figures were worked apart from Termo, in Python.
const near = (value) => expect.closeTo(value, 4);

describe.each([
  ["en", false],
  ["es", true],
  ["pt", false],
])("in %s, with blanks as zero: %s", (language, blanksAsZero) => {
  test("the example gives its loss, load and need", async () => {
    const house = await openTemplate("heat-loss", { language, blanksAsZero });
    const expected = {
      ...{
        elementTransfer: near(100.32),
        windowTransfer: near(17.912),
        junctionTransfer: near(19.728),
      },
      ...{
        ventilationTransfer: near(27.625),
        totalTransfer: near(165.585),
        meanU: near(137.96 / 306.2),
      },
      ...{ designLoad: near(165.585 * 24), degreeDays: near(3026), heatingNeed: near(7111.93747) },
    };
    expect(await house.values(...Object.keys(expected))).toEqual(expected);
    expect(await house.problems()).toEqual([]);

    await house.set({ countGains: false });
    expect(await house.value("heatingNeed")).toEqual(near(0.024 * 165.585 * 3026));
  });

  test("a blank b is 1, and a b of 0 is 0", async () => {
    const filling = {
      elements: [
        { area: 100, u: 0.5 },
        { area: 40, u: 2, b: 0 },
      ],
      airflows: [{ volume: 250, airChanges: 0.6 }],
      ...{ floorArea: 100, insideTemperature: 20, outsideTemperature: 0, givenDegreeDays: 1500 },
    };
    const house = await openTemplate("heat-loss", { language, blanksAsZero, filling });
    expect(await house.values("totalTransfer", "designLoad", "heatingNeed")).toEqual({
      totalTransfer: near(101),
      designLoad: near(2020),
      heatingNeed: near(3636),
    });
    expect(await house.problems()).toEqual([]);
  });
});

test("a blank form shows no result", async () => {
  const house = await openTemplate("heat-loss", { filling: {} });
  expect(Object.values(await house.values(...house.document.template.headline))).toEqual(
    Array(5).fill(null),
  );
});

test.each([
  ["an element with no U", { "elements.u[2]": null }, "totalTransfer"],
  ["a junction with no length", { "junctions.length[1]": null }, "totalTransfer"],
  [
    "a window with no area",
    { "windows.glassArea[1]": 0, "windows.frameArea[1]": 0 },
    "totalTransfer",
  ],
  ["a month with no temperature", { "months.temperature[3]": null }, "heatingNeed"],
  ["a month with no gains", { "months.gains[3]": null }, "heatingNeed"],
  ["a warmer outside", { outsideTemperature: 25 }, "designLoad"],
])("%s blanks what depends on it", async (_fault, changes, key) => {
  const house = await openTemplate("heat-loss");
  await house.set(changes);
  expect(await house.value(key)).toBeNull();
  expect(await house.problems()).toHaveLength(1);
});
