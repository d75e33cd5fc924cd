/** The moment being computed, and the outdoor air then. One object, which everything reads. */
export class Now {
  /** The hour of the year, from 0. */
  hour = 0;
  /** How much of the hour has passed at the end of the step. */
  share = NaN;
  temperature = NaN;
  skyTemperature = NaN;
  /** At the weather station, m/s. */
  windSpeed = NaN;
  /** Whole degrees from north, 0 to 359. */
  windDirection = 0;
  /** The wind speed to the powers that the convection of windward and leeward faces take. */
  windwardTerm = NaN;
  leewardTerm = NaN;
  /** kg/m³. */
  density = NaN;
  /** J/m³K. */
  heatCapacity = NaN;
  globalHorizontal = NaN;
}
