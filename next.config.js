/** @type {import("next").NextConfig} */
const config = {
  // Bundled, Yjs would load twice in the server process and its instanceof checks would fail.
  serverExternalPackages: ["yjs"],
  // `npm run typecheck` does this once, outside the user's first start.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  poweredByHeader: false,
  devIndicators: false,
  turbopack: { root: import.meta.dirname },
};

export default config;
