package parksim.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Columns and rows that share nothing with the rest of a program, and so can be solved alone. */
record Block(List<Integer> columns, List<Integer> rows) {

    /** Fixed columns are constants: they join nothing and are in no block. Nor are rows that have only such columns. */
    static Collection<Block> split(LinearProgram program) {
        int[] parent = IntStream.range(0, program.columns().size()).toArray();
        int[] firstOfRow = new int[program.rows().size()];
        Arrays.setAll(firstOfRow, row -> join(program, program.rows().get(row).terms(), parent));
        Map<Integer, Block> blocks = new LinkedHashMap<>();
        for (int column = 0; column < parent.length; column++) {
            if (!fixed(program, column)) {
                blocks.computeIfAbsent(root(parent, column), key -> new Block(new ArrayList<>(), new ArrayList<>()))
                        .columns
                        .add(column);
            }
        }
        for (int row = 0; row < firstOfRow.length; row++) {
            if (firstOfRow[row] >= 0) {
                requireNonNull(blocks.get(root(parent, firstOfRow[row]))).rows.add(row);
            }
        }
        return blocks.values();
    }

    static boolean fixed(LinearProgram program, int column) {
        return program.columns().get(column).lower()
                == program.columns().get(column).upper();
    }

    private static int join(LinearProgram program, Terms terms, int[] parent) {
        int first = -1;
        for (int i = 0; i < terms.size(); i++) {
            int column = terms.column(i);
            if (!fixed(program, column)) {
                first = first < 0 ? column : first;
                parent[root(parent, column)] = root(parent, first);
            }
        }
        return first;
    }

    private static int root(int[] parent, int column) {
        int root = column;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
