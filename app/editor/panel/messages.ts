import { defineMessages } from "@/core/i18n/translate";

export const panelMessages = defineMessages({
  results: { en: "Results", fr: "Résultats" },
  resize: { en: "Height of the results panel", fr: "Hauteur du panneau des résultats" },
  enlarge: { en: "Enlarge the panel", fr: "Agrandir le panneau" },
  restore: { en: "Restore the panel", fr: "Rétablir le panneau" },
  fold: { en: "Fold the panel", fr: "Replier le panneau" },
  unfold: { en: "Unfold the panel", fr: "Déplier le panneau" },
  loading: { en: "Loading…", fr: "Chargement…" },
  distances: { en: "Distances", fr: "Distances" },
  profile: { en: "Profile", fr: "Profil" },
  section: { en: "Section", fr: "Coupe" },
  time: { en: "Over time", fr: "Évolution" },
  haber: { en: "Thresholds", fr: "Seuils" },
  "worst-case": { en: "Worst case", fr: "Cas majorant" },
  causes: { en: "Causes", fr: "Causes" },
  risk: { en: "Risk", fr: "Risque" },
  findings: { en: "Findings", fr: "Alertes" },
  comments: { en: "Comments", fr: "Commentaires" },
});

export const findingMessages = defineMessages({
  none: { en: "Nothing to report", fr: "Rien à signaler" },
  noneHint: {
    en: "Faulty inputs, the model’s limits and zones that leave the site are listed here.",
    fr: "Les données fautives, les limites du modèle et les zones qui sortent du site figurent ici.",
  },
  checking: { en: "Checking the study…", fr: "Vérification de l’étude…" },
  error: { en: "Error", fr: "Erreur" },
  warning: { en: "Warning", fr: "Avertissement" },
  removeValue: { en: "Remove the value", fr: "Retirer la valeur" },
  removeEntity: { en: "Delete the item", fr: "Supprimer l’élément" },
  correct: { en: "Correct", fr: "Corriger" },
});

/** By code. A finding with another code is headed by its severity. */
export const findingTitles = defineMessages({
  "invalid-field": { en: "Invalid value", fr: "Valeur invalide" },
  "invalid-footprint": { en: "Invalid outline", fr: "Contour invalide" },
  "missing-reference": { en: "Missing item", fr: "Élément introuvable" },
  "missing-input": { en: "Missing input", fr: "Donnée manquante" },
  "solver-failure": { en: "Calculation failed", fr: "Échec du calcul" },
  "calm-wind": { en: "Calm wind", fr: "Vent calme" },
  "implausible-heat": { en: "Doubtful heat value", fr: "PCI douteux" },
  "unit-mismatch": { en: "Units disagree", fr: "Unités discordantes" },
  "threshold-substituted": { en: "Threshold substituted", fr: "Seuil substitué" },
  "threshold-held-flat": { en: "Threshold held flat", fr: "Seuil maintenu constant" },
  "threshold-extrapolated": { en: "Threshold extrapolated", fr: "Seuil extrapolé" },
  "threshold-missing": { en: "Threshold missing", fr: "Seuil manquant" },
  "not-haber": { en: "Off Haber’s law", fr: "Écart à la loi de Haber" },
  "averaging-too-long": { en: "Averaging too long", fr: "Moyennage trop long" },
  "dense-gas": { en: "Dense gas", fr: "Gaz lourd" },
  "near-field": { en: "Near field", fr: "Champ proche" },
  "beyond-range": { en: "Beyond 10 km", fr: "Au-delà de 10 km" },
  aloft: { en: "Effects aloft", fr: "Effets en hauteur" },
  "off-site": { en: "Leaves the site", fr: "Sort du site" },
  domino: { en: "Domino effect", fr: "Effet domino" },
  "siting-rule": { en: "Siting rule", fr: "Règle d’implantation" },
});
