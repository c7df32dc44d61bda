// What an option applies to. The page sets aside a value that does not suit the site or the data on show.

/** Options as typed, by key. */
export type Typed = Partial<Record<string, string>>;

/** What reading has shown the data to be. */
export interface DataKind {
  /** `climatology` is twelve months of no year, and `clear-sky` stands in while a site has no data. */
  rows: "climatology" | "months" | "days" | "hours" | "clear-sky";
  /** The years that it has rows in, if those are dated. */
  years: readonly number[];
  /** The variables that have values. */
  columns: readonly string[];
}

export interface Scope {
  /**
   * What a value is true of. A `position` is part of the site, and is replaced with it. The other two are set
   * aside at a far `site`, or with other `data`.
   */
  boundTo?: "position" | "site" | "data";
  /** The data's own columns that it stands in for. A value from before the data came gives way to them. */
  replaces?: readonly string[];
  /** Why the value `text` cannot be used with this data and these other values, if it cannot. */
  objection?(text: string, data: DataKind, values: Typed): string | false;
}

const isMonthly = ({ rows }: DataKind): boolean => rows === "climatology" || rows === "months";

export const ANY: Scope = {};

export const POSITION: Scope = { boundTo: "position" };

export const ONE_SITE: Scope = { boundTo: "site" };

export const THIS_DATA: Scope = { boundTo: "data" };

/** It describes clouds, which the clear-sky year does not have. */
export const REAL_SKY: Scope = { objection: (_, { rows }) => rows === "clear-sky" && "it needs data" };

export const CPR_SHAPE: Scope = {
  objection: (_, { rows }, { shape }) =>
    (rows === "clear-sky" || shape?.trim().toLowerCase() !== "cpr") && "it is for the CPR day shape",
};

export const MONTHS: Scope = {
  objection(text, data) {
    if (text.toLowerCase() === "given")
      return data.rows !== "months" && "it needs the months of several years";
    return !isMonthly(data) && "it needs monthly values, and days and hours keep their own years";
  },
};

export const SEVERAL_YEARS: Scope = {
  objection: (_, data, { years }) =>
    data.years.length < 5 && !(Number(years) && isMonthly(data)) && "it needs five years or more",
};

export const YEAR_OF_DATA: Scope = {
  ...THIS_DATA,
  objection: (text, data) =>
    !isMonthly(data) &&
    /^\d+$/.test(text) &&
    !data.years.includes(Number(text)) &&
    `the data has nothing in ${text}`,
};

const clockTime: Scope["objection"] = (_text, _data, { longitude }) =>
  !longitude?.trim() && "clock time needs a longitude";

export const ZONE: Scope = { ...POSITION, objection: clockTime };

export const IN_ZONE: Scope = { ...ONE_SITE, objection: clockTime };

export const TEMPERATURE: Scope = { ...ONE_SITE, replaces: ["temp", "tmin", "tmax"] };

export const HUMIDITY: Scope = { ...ONE_SITE, replaces: ["rh", "dew_point"] };

export const WIND: Scope = { ...ONE_SITE, replaces: ["wind_ms"] };
