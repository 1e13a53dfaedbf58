export const THEME_COOKIE = "isozone-theme";
export const THEME_CHOICES = ["system", "light", "dark"] as const;
export type ThemeChoice = (typeof THEME_CHOICES)[number];

export const themeChoiceOf = (cookie: string | undefined): ThemeChoice =>
  THEME_CHOICES.find((choice) => choice === cookie) ?? "system";
