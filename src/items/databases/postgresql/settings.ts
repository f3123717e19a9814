// Settings are name=value, as the server keeps them. Of two with the same name, the later counts.

/** A name with a dot is an application's or an extension's. TimescaleDB's would end its mode for loads. */
const SHAPES_ROWS =
  /^(TimeZone=|lc_monetary=|default_text_search_config=|(?!timescaledb\.|backup_rotator\.)[^=.]+\.)/i;
const SHAPES_QUERIES =
  /^(DateStyle|IntervalStyle|timezone_abbreviations|lc_numeric|lc_time|extra_float_digits|bytea_output|xmlbinary)=/i;

/** Whether a whole load may need it, for its rows and their checks. */
export const shapesRows = (setting: string): boolean => SHAPES_ROWS.test(setting);

/** Whether a query's result may depend on it. Some of these would change how the dump itself is read. */
export const shapesQueries = (setting: string): boolean =>
  shapesRows(setting) || SHAPES_QUERIES.test(setting);

export const isSearchPath = (setting: string): boolean => setting.startsWith('search_path=');

export function searchPathIn(settings: readonly string[]): string | undefined {
  return settings.filter(isSearchPath).at(-1)?.replace('search_path=', '');
}

/** Code that gives the session each of a list in SQL. One that this server lacks must not stop a load. */
export function applying(list: string): string {
  return (
    `DECLARE one text; BEGIN FOREACH one IN ARRAY ${list} LOOP BEGIN ` +
    `PERFORM pg_catalog.set_config(pg_catalog.split_part(one, '=', 1), pg_catalog.substr(one, pg_catalog.strpos(one, '=') + 1), false); ` +
    'EXCEPTION WHEN OTHERS THEN NULL; END; END LOOP; END;'
  );
}
