/** The catalogues, and the font that only Russian uses. They are fetched and kept only for a player who needs them. */
export const LANGUAGE_FILES = /\/(text\/[\w-]+\.json|assets\/exo-2-[\w-]+\.woff2)$/;
