/** The real one needs Node.js. A story shows an international domain in its ASCII form. */
export const readableAddress = (address: string) => address
