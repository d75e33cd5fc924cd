import { template } from "../../templates/au-facade";
import { openTemplate } from "../support/templates";

const near = (value, digits = 3) => expect.closeTo(value, digits);
const VERDICTS = ["wallMethod1", "uMethod1", "uMethod2", "sunMethod1", "sunMethod2", "verdict"];

test.each([
  ["brisbane-1", 0.45, 2.844, 0.2, "Fail Fail Fail Fail Fail Fail"],
  ["brisbane-2", 1.09, 2.583, 0.2, "Pass Fail Fail Fail Fail Fail"],
  ["brisbane-3", 1.09, 1.943, 0.128, "Pass Pass Pass Pass Pass Pass"],
])("%s gives the handbook's results", async (name, r, u, sa, verdicts) => {
  const office = await openTemplate(template, { filling: template.examples[name].filling });
  expect(
    await office.values("aspects.wallR", "u", "aspects.sa", "buildUps.total", "panels.u"),
  ).toEqual({
    "aspects.wallR": near(r),
    u: near(u),
    "aspects.sa": near(sa),
    "buildUps.total": near(1.544),
    "panels.u": near(2.852, 2),
  });
  expect(Object.values(await office.values(...VERDICTS)).join(" ")).toBe(verdicts);
});

describe.each([false, true])("with blanks as zero: %s", (blanksAsZero) => {
  test("shading, every kind of wall, roofs, floors and roof lights count", async () => {
    const { example } = template;
    const glazing = example.glazings[0].name;
    const building = await openTemplate(template, {
      blanksAsZero,
      filling: {
        ...example,
        walls: [
          { name: "studs", type: "layers", construction: "Stud wall" },
          { name: "panel", type: "spandrel-panel", construction: "Panel" },
          { name: "block", type: "stated", stated: 2 },
        ],
        buildUps: [...example.buildUps, { name: "Roof", direction: "down", inner: 0.16 }],
        layers: [
          ...example.layers,
          { buildUp: "Roof", air: "attic" },
          { buildUp: "Roof", stated: 4, share: 0.05, bridgeStated: 1 },
        ],
        shades: [
          { name: "eave", type: "projection", p: 0.8, g: 0.6, h: 2 },
          { name: "louvres", type: "device" },
        ],
        areas: [
          { aspect: "n", wall: "studs", wallArea: 60, glazing, glazingArea: 40, shade: "eave" },
          { aspect: "w", glazing, glazingArea: 10, shade: "louvres" },
          { aspect: "internal", wall: "block", wallArea: 50 },
        ],
        roofs: [{ name: "roof", buildUp: "Roof", absorptance: 0.45 }],
        roofLights: [{ name: "hall", served: 100, area: 4, shaftIndex: 1, u: 3.9, shgc: 0.33 }],
        floors: [
          { name: "slab", stated: 0.3, under: "soil", area: 300, perimeter: 80, thickness: 225 },
        ],
        displays: [{ name: "shop", u: 5.8, shgc: 0.4, multiplier: 0.82 }],
      },
    });
    expect(await building.problems()).toEqual([]);
    expect((await building.column("walls.total")).slice(0, 3)).toEqual([
      near(1.544),
      near(1 / 2.852),
      2,
    ]);
    expect(await building.column("aspects.sa")).toEqual([
      near(0.4 * 0.16 * 0.89),
      "—",
      "—",
      near(0.35 * 0.16),
      "—",
    ]);
    expect(
      await building.values("u", "roofs.total", "floorResults.total", "uMethod1", "verdict"),
    ).toEqual({
      u: near((60 / 1.544 + 50 * 2.2 + 25) / 160),
      "roofs.total": near(0.03 + 0.28 + 1 / (0.95 / 4 + 0.05) + 0.16),
      "floorResults.total": near(2.025),
      uMethod1: "Fail",
      verdict: "Pass",
    });

    await building.set({
      ...{ "roofs.absorptance[1]": 0.5, "roofLights.area[1]": 6, "displays.u[1]": 6 },
      ...{ "floors.inSlab[1]": true, "floors.stated[1]": 2, "floors.edge[1]": 0.5 },
    });
    const verdicts = await building.values(
      "roofsOk",
      "roofLightsOk",
      "floorsOk",
      "displaysOk",
      "verdict",
    );
    expect(Object.values(verdicts)).toEqual(Array(5).fill("Fail"));

    await building.set({ "areas.wall[1]": "stud", "sides.side[1]": "top" });
    expect(await building.value("verdict")).toBeNull();
    expect(JSON.stringify(await building.problems())).toMatch(/order: left.*unknown wall/);
  });
});
