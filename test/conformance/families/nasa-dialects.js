export const sources = { dif9: {}, dif10: {}, echo10: {} };
