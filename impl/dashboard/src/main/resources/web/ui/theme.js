// Canvases cannot use the style sheet's colours by themselves.

/** @param {string} name a custom property of base.css, without its dashes */
export const themeValue = name => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

/** @param {() => void} listener */
export const onThemeChange = listener =>
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', listener);
