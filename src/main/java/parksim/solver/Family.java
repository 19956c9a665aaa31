package parksim.solver;

/**
 * A kind of column or row, such as a battery's level. A family and a place in it identify a column or row from one
 * program to the next, which lets an engine keep its model and basis.
 */
public record Family(int index, String name) {}
