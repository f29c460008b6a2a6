import { createTheme, type CSSVariablesResolver, defaultVariantColorsResolver } from '@mantine/core';

export const theme = createTheme({
  colors: {
    pine: [
      '#e6f8f2',
      '#c9f0e3',
      '#9ce5cd',
      '#6cdbb7',
      '#43cfa3',
      '#22b389',
      '#12917a',
      '#0a6e5c',
      '#085a4b',
      '#06463b',
    ],
    gray: [
      '#f7f5f1',
      '#f0ede7',
      '#e6e2da',
      '#dad5cb',
      '#c4beb2',
      '#9d978b',
      '#686359',
      '#524e46',
      '#36332e',
      '#211f1c',
    ],
    dark: [
      '#eceeec',
      '#c3c8c5',
      '#a0a8a4',
      '#7f8884',
      '#38413e',
      '#2a3230',
      '#1d2422',
      '#131817',
      '#0e1211',
      '#090c0b',
    ],
  },
  primaryColor: 'pine',
  primaryShade: { light: 7, dark: 4 },
  autoContrast: true,
  // `autoContrast` looks only at the light scheme's shade, and the dark scheme's needs dark text.
  variantColorResolver: (input) => {
    const colors = defaultVariantColorsResolver(input);
    const isPrimary = input.variant === 'filled' && (input.color ?? 'pine') === 'pine';
    return isPrimary ? { ...colors, color: 'var(--mantine-primary-color-contrast)' } : colors;
  },
  black: '#1a1d1b',
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily: '"Inter Variable", system-ui, sans-serif',
  headings: {
    fontFamily: '"Bricolage Grotesque Variable", system-ui, sans-serif',
    fontWeight: '700',
    sizes: {
      h1: { fontSize: 'clamp(1.75rem, 1.3rem + 2vw, 2.6rem)', lineHeight: '1.1' },
      h2: { fontSize: '1.35rem' },
      h3: { fontSize: '1.1rem' },
    },
  },
  components: {
    Button: { defaultProps: { radius: 'xl' } },
    Badge: { defaultProps: { variant: 'light', tt: 'none' } },
    Modal: { defaultProps: { centered: true, radius: 'lg', closeButtonProps: { 'aria-label': 'Close' } } },
    Notification: { defaultProps: { closeButtonProps: { 'aria-label': 'Dismiss' } } },
    Paper: { defaultProps: { radius: 'lg' } },
  },
});

/** Mantine's own colours for dimmed text, placeholders and errors are too faint for WCAG AA. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-body': '#fdfcfa',
    '--mantine-color-dimmed': '#686359',
    '--mantine-color-placeholder': '#747065',
    '--mantine-color-error': '#b42318',
    '--mantine-color-yellow-light-color': '#7a4b00',
    '--mantine-color-red-light-color': '#a61e1e',
    '--veza-surface': '#ffffff',
    '--veza-sunken': '#f4f1eb',
  },
  dark: {
    '--mantine-color-dimmed': '#a0a8a4',
    '--mantine-color-placeholder': '#939c98',
    '--mantine-color-error': '#ff9c92',
    '--veza-surface': '#1a201e',
    '--veza-sunken': '#0e1211',
  },
});
