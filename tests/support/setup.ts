import fc from "fast-check";

// A failing property must fail again on the next run.
fc.configureGlobal({ seed: 20050929 });
