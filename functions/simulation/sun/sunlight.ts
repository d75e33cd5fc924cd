import { clamp } from "../../formula";
import { acosDegrees, cosDegrees, RADIANS_PER_DEGREE, sinDegrees } from "../../physics/angles";
import { perezSky } from "../../physics/sky";
import { extraterrestrialIrradiance } from "../../physics/sun";
import { sunInHour } from "../../weather/sun-path";
import type { Weather } from "../../weather/weather";
import type { Settings } from "../building/building";

const HALF_HOUR = 7.5 * RADIANS_PER_DEGREE;

/** The sun and the sky in one hour. */
export class Sunlight {
  isDark = true;
  /** The unit vector to the sun, at the middle of the hour's sunlit part. */
  east = NaN;
  north = NaN;
  up = NaN;
  /** W/m² on a plane that faces the sun. */
  beam = NaN;
  circumsolar = NaN;
  /** On the horizontal, on the vertical, and from the ground on a plane that faces down. */
  isotropic = NaN;
  horizon = NaN;
  reflected = NaN;

  private day = -1;
  private sinDeclination = NaN;
  private cosDeclination = NaN;
  /** Hour angles in radians: in the middle of the day's thirteenth hour, and at sunset. */
  private midday = NaN;
  private sunset = NaN;
  private extraterrestrial = NaN;
  private readonly albedo: number = NaN;
  private readonly isIsotropic: boolean;
  private readonly sinLatitude: number = NaN;
  private readonly cosLatitude: number = NaN;

  constructor(
    private readonly weather: Weather,
    settings: Settings,
  ) {
    this.albedo = settings.albedo;
    this.isIsotropic = settings.sky === "isotropic";
    this.sinLatitude = sinDegrees(weather.site.latitude);
    this.cosLatitude = cosDegrees(weather.site.latitude);
  }

  setHour(hour: number): void {
    const { weather } = this;
    const direct = weather.directNormal[hour];
    const diffuse = weather.diffuseHorizontal[hour];
    this.reflected = this.albedo * weather.globalHorizontal[hour];
    this.isDark = direct + diffuse + this.reflected === 0;
    this.beam = this.circumsolar = this.horizon = 0;
    this.isotropic = diffuse;
    if (this.isDark || !this.findSun(hour)) return;

    this.beam = direct;
    if (this.isIsotropic) return;
    const sky = perezSky(acosDegrees(this.up), direct, diffuse, this.extraterrestrial);
    this.isotropic = sky.isotropic;
    this.circumsolar = sky.circumsolar;
    this.horizon = sky.horizon;
  }

  /** Whether the sun is up at any time in the hour. */
  private findSun(hour: number): boolean {
    const day = Math.floor(hour / 24);
    if (day !== this.day) this.setDay(day);
    const turned = this.midday + 2 * HALF_HOUR * ((hour % 24) - 12);
    const middle = turned - 2 * Math.PI * Math.round(turned / (2 * Math.PI));
    const from = Math.max(middle - HALF_HOUR, -this.sunset);
    const to = Math.min(middle + HALF_HOUR, this.sunset);
    const angle = (from + to) / 2;
    const meridian = this.cosDeclination * Math.cos(angle);
    this.east = -this.cosDeclination * Math.sin(angle);
    this.north = this.cosLatitude * this.sinDeclination - this.sinLatitude * meridian;
    this.up = this.sinLatitude * this.sinDeclination + this.cosLatitude * meridian;
    return from < to && this.up > 0;
  }

  private setDay(day: number): void {
    const { site, sunTimeShift } = this.weather;
    // Seen from the north pole, the sun's height is its declination and its bearing its hour angle.
    const { zenith, azimuth } = sunInHour({ ...site, latitude: 90 }, 24 * day + 12, sunTimeShift);
    this.day = day;
    this.sinDeclination = cosDegrees(zenith);
    this.cosDeclination = sinDegrees(zenith);
    this.midday = (azimuth - 180) * RADIANS_PER_DEGREE;
    const cosSunset =
      (-this.sinLatitude * this.sinDeclination) / (this.cosLatitude * this.cosDeclination);
    this.sunset = Math.acos(clamp(cosSunset, -1, 1));
    this.extraterrestrial = extraterrestrialIrradiance(day + 1);
  }
}
