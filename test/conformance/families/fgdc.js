export const sources = { fgdc: {} };
