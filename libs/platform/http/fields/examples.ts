export const EXAMPLE_ID = '3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3';
export const EXAMPLE_TIME = '2027-01-15T09:30:00.000Z';
