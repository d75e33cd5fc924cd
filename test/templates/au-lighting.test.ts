import { openTemplate } from "../support/templates";

test.each([false, true])("the handbook's rooms, with blanks as zero: %s", async (blanksAsZero) => {
  const rooms = await openTemplate("au-lighting", { blanksAsZero });
  const allowances = async () => (await rooms.column("outcomes.allowance")).slice(0, 3);
  // Printed as 320.4 W, with the wrong dimmer, and 992 W, with a room factor rounded to 0.70.
  expect(await allowances()).toEqual([expect.closeTo(359.6, 1), expect.closeTo(986.3, 1), null]);
  expect(await rooms.value("verdict")).toBe("Pass");

  await rooms.set({ "controls.second[2]": "daylight-window", "spaces.load[1]": 800 });
  expect((await allowances())[1]).toBeCloseTo(1184, 0);
  expect(await rooms.values("outcomes.ok", "verdict")).toEqual({
    "outcomes.ok": "Fail",
    verdict: "Pass",
  });
  await rooms.set({ "spaces.load[1]": 1000 });
  expect(await rooms.value("verdict")).toBe("Fail");
  await rooms.set({ "spaces.predominant[1]": 400, "spaces.time[1]": 0.3 });
  expect(await rooms.value("designLoad")).toBeCloseTo(490 + 700);

  await rooms.set({
    ...{ "spaces.description[3]": "Other", "spaces.space[3]": "unlisted", "spaces.lux[3]": 240 },
    ...{
      "spaces.area[3]": 10,
      "spaces.load[3]": 70,
      "controls.second[3]": "fixed-dimming",
      "controls.turndown[3]": 0.75,
    },
  });
  expect((await allowances())[2]).toBeCloseTo(30 / 0.8);
  expect(await rooms.value("verdict")).toBe("Pass");
  await rooms.set({ "spaces.space[3]": "dwelling" });
  expect(await rooms.value("verdict")).toBe("Fail");

  await rooms.set({ buildingClass: "3" });
  expect(await rooms.value("verdict")).toBeNull();
  expect(JSON.stringify(await rooms.problems())).toContain("not for this class");
});
