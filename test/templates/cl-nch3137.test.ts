import { openTemplate } from "../support/templates";

let frame;
beforeAll(async () => {
  frame = await openTemplate("cl-nch3137");
});

test("the example gives Uf and Ψ of Figures F.4 and F.10, and passes its validation cases", async () => {
  await frame.set({ method: "single" });
  await frame.run();
  expect(await frame.values("uf", "usb", "meshOk")).toEqual({
    uf: 1.4,
    usb: "—",
    meshOk: "Cumple",
  });
  expect(Math.abs((await frame.value("exactUf")) - 1.36)).toBeLessThan(0.01);
  expect(Math.abs((await frame.value("conductanceGlazing")) / 0.481 - 1)).toBeLessThan(0.03);
  expect(await frame.value("exactPsi")).toBeCloseTo(
    (await frame.value("conductanceGlazing")) - 0.11 * (await frame.value("exactUf")) - 0.247,
    9,
  );
  expect((await frame.column("cavities.conductivity"))[0]).toBeCloseTo(0.20503, 4);
  const outcomes = await frame.column("validation.outcome");
  const count = (outcome) => outcomes.filter((each) => each === outcome).length;
  expect(["Cumple", "No cumple", "No disponible"].map(count)).toEqual([7, 0, 14]);
  expect(await frame.inspect()).toMatchObject({ problems: [], runState: "current" });
});

test("a box and a glazing bar each take one section", async () => {
  await frame.set({
    validate: false,
    element: "box",
    boxHeight: 0.3,
    gapOne: 0.005,
    shutter: 0.014,
    gapTwo: 0.005,
  });
  await frame.run();
  expect(await frame.values("usb", "boxClass", "conductanceGlazing")).toEqual({
    usb: 1.2,
    boxClass: "aire exterior, Rs 0,30",
    conductanceGlazing: null,
  });
  await frame.set({ element: "bar" });
  await frame.run();
  expect(await frame.value("exactPsi")).toBeCloseTo(
    (await frame.value("conductanceGlazing")) - 0.247,
    9,
  );
});

test("a refusal points at its row of the sheet", async () => {
  await frame.set({ "regions.shape[13]": "95 122; 98 142" });
  await expect(frame.run()).rejects.toMatchObject({
    place: { argument: "regions", row: 13, column: "shape" },
    cell: { sheet: "Sección" },
  });
});
