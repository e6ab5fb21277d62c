export interface Printer {}
