import { defineMessages } from "@/core/i18n/translate";

export const siteMessages = defineMessages({
  place: { en: "Place on the Earth", fr: "Position sur la Terre" },
  origin: { en: "Coordinates of the origin (x = 0, y = 0)", fr: "Coordonnées de l’origine (x = 0, y = 0)" },
  originExample: { en: "48.8584, 2.2945 or 648237 6862271", fr: "48,8584 2,2945 ou 648237 6862271" },
  originHint: {
    en: "Type or paste degrees (latitude first) or Lambert-93. Base maps and GIS exports need them; calculations do not.",
    fr: "Saisissez ou collez des degrés (latitude d’abord) ou du Lambert-93. Ils servent aux fonds de carte et aux exports SIG, pas aux calculs.",
  },
  readAs: { en: "Read as {system}.", fr: "Lu en {system}." },
  pan: { en: "Place on a base map", fr: "Placer sur un fond de carte" },
  noBoundary: {
    en: "The boundary tells which zones leave the site, and who is exposed outside it.",
    fr: "La limite indique quelles zones sortent du site, et qui est exposé au-dehors.",
  },
  draw: { en: "Draw it", fr: "La dessiner" },
  type: { en: "Type it", fr: "La saisir" },
  redraw: { en: "Draw the boundary again", fr: "Redessiner la limite" },
  removeBoundary: { en: "Remove the boundary", fr: "Retirer la limite" },
});

export const firstStepMessages = defineMessages({
  title: { en: "First steps", fr: "Premiers pas" },
  boundary: { en: "Outline the site", fr: "Délimiter le site" },
  boundaryHint: { en: "Click its corners, then press Enter.", fr: "Cliquez sur ses angles, puis appuyez sur Entrée." },
  drawBoundary: { en: "Draw the boundary", fr: "Dessiner la limite" },
  source: { en: "Draw what can burn or leak", fr: "Dessiner ce qui peut brûler ou fuir" },
  sourceHint: {
    en: "Its effect zones appear at once, and follow every edit.",
    fr: "Ses zones d’effet s’affichent aussitôt et suivent chaque modification.",
  },
  drawFire: { en: "Draw a fire", fr: "Dessiner un foyer" },
  placeRelease: { en: "Place a release", fr: "Placer un rejet" },
  refine: { en: "Give its inventory, add walls", fr: "Saisir son inventaire, ajouter des murs" },
  refineHint: {
    en: "An inventory can be pasted from Excel. A plan or a cadastre can be imported from the top bar.",
    fr: "L’inventaire se colle depuis Excel. Un plan ou un cadastre s’importe depuis la barre du haut.",
  },
});
