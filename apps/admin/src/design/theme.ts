import { createTheme, type MantineColorsTuple } from '@mantine/core';

// prettier-ignore
const brand: MantineColorsTuple =
  ['#eef3ff', '#dce6fd', '#b9cdfb', '#9db8ff', '#8aabff', '#4a75e2', '#2450c7', '#3460d6', '#1d42a8', '#183684'];
// prettier-ignore
const gray: MantineColorsTuple =
  ['#f6f7f9', '#eff1f5', '#e6e9ef', '#e0e4eb', '#c9cfda', '#667083', '#586274', '#434c5c', '#2b3240', '#161b26'];
// prettier-ignore
const dark: MantineColorsTuple =
  ['#e4e7ee', '#c2c8d4', '#9ba5b6', '#8791a3', '#363e4d', '#272e3a', '#1c212b', '#151921', '#0e1116', '#090b0f'];

const close = { closeButtonProps: { 'aria-label': 'Close' } };
const overlay = { ...close, overlayProps: { backgroundOpacity: 0.4 } };

export const theme = createTheme({
  colors: { brand, gray, dark },
  primaryColor: 'brand',
  primaryShade: { light: 6, dark: 7 },
  black: gray[9],
  fontFamily: '"Inter Variable", system-ui, sans-serif',
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.8125rem', lg: '0.9375rem', xl: '1.25rem' },
  spacing: { xs: '0.5rem', sm: '0.75rem', md: '1rem', lg: '1.5rem', xl: '2rem' },
  headings: {
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.25rem', lineHeight: '1.4' },
      h2: { fontSize: '0.875rem', lineHeight: '1.45' },
      h3: { fontSize: '0.8125rem', lineHeight: '1.45' },
    },
  },
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray' } },
    Drawer: { defaultProps: { ...overlay, position: 'right' } },
    Modal: { defaultProps: { ...overlay, yOffset: '10dvh' } },
    Notification: { defaultProps: { ...close, withBorder: true } },
    Menu: { defaultProps: { position: 'bottom-end', shadow: 'md', withInitialFocusPlaceholder: false } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] } },
    Table: { defaultProps: { horizontalSpacing: 'md', verticalSpacing: 7 } },
  },
});
