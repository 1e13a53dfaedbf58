import { defineMessages } from "@/core/i18n/translate";

export const exchangeMessages = defineMessages({
  workerFailed: {
    en: "The file could not be processed: the browser ran out of memory, or part of Isozone could not be loaded. Nothing was changed.",
    fr: "Le fichier n’a pas pu être traité : le navigateur a manqué de mémoire, ou une partie d’Isozone n’a pas pu être chargée. Rien n’a été modifié.",
  },
});
