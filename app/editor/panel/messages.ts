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
