import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { useEditorState } from "@/app/editor/state/editor-context";
import type { Option } from "@/app/ui/select";
import { entityName } from "@/core/study/lookup";
import type { CollectionName } from "@/core/study/types";

const byName = new Intl.Collator(undefined, { numeric: true });

/** A collection's ids and names, in the order of the names. Dragging an entity does not render the component again. */
export function useEntityOptions(collection: CollectionName): Option[] {
  const names = useEditorState(
    useShallow(({ study }) =>
      Object.fromEntries(Object.keys(study[collection]).map((id) => [id, entityName(study, { collection, id })])),
    ),
  );
  return useMemo(
    () =>
      Object.entries(names)
        .map(([value, label]) => ({ value, label }))
        .sort((a, b) => byName.compare(a.label, b.label) || byName.compare(a.value, b.value)),
    [names],
  );
}
