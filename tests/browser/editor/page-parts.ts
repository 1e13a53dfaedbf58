export const inspectorOf = (page) => page.getByRole("complementary");
export const fieldOf = (page, name) => inspectorOf(page).getByRole("textbox", { name, exact: true });
export const outlineRow = (page, name) => page.getByRole("navigation").getByRole("button", { name, exact: true });

export async function typeInto(field, text) {
  await field.click();
  await field.press("Control+a");
  await field.pressSequentially(text);
}

export async function chooseFromMenu(page, button, item) {
  await page.getByRole("button", { name: button, exact: true }).click();
  await page.getByRole("menuitem", { name: item }).click();
}
