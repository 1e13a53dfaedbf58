import { expect, test } from "vitest";
import { isozone, scratchFile } from "../../support/cli";

const HEADING = "Q_g_s,arc_m,arc_max_obs_mg_m3,u_m_s,z_wind_m,class_derived_golder";
const validate = (text) => isozone("validate", scratchFile("trial.csv", text));

test("validate prints the three scores, and counts the rows that it skips", () => {
  // By hand, 100 g/s in D at 5 m/s gives 137.6 mg/m³ at 100 m. The observations are that, and three times that.
  const table = `${HEADING}\n100,100,137.6,5,3,D\n100,100,412.8,5,3,D\n100,100,9,,,\n`;
  const { status, stdout } = validate(table);
  expect(status).toBe(0);
  expect(stdout).toMatch(/FAC2 +Fractional bias +NMSE\nAll +2 +0\.50 +0\.67 +1\.00\n/);
  expect(stdout).toMatch(/skipped.*: 1\./);
  expect(validate(`\ufeff${table.replaceAll(",", ";").replaceAll(".", ",").replaceAll("\n", "\r\n")}`).stdout).toBe(
    stdout,
  );
});

test.each([
  ["a,b\n1,2", "lacks the columns Q_g_s"],
  [`${HEADING}\n100,far,1,5,3,D`, "Line 2: arc_m is “far”"],
  [`${HEADING}\n100,100,1,5,3,G`, "Line 2: the class"],
])("validate refuses a wrong table (%#)", (text, reason) => {
  const { status, stderr } = validate(text);
  expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
});
