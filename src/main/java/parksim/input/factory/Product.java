package parksim.input.factory;

/** A route that many jobs share, with their default terms. A job with steps of its own is a product without a name. */
record Product(String name, Route route, JobTerms terms) {}
