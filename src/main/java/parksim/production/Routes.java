package parksim.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import parksim.model.factory.Job;
import parksim.model.factory.Plan;

/** Gives machines the rows of a plan, and says where each step is done. */
record Routes(int[][] routes) {
    static Routes follow(List<Plan.MachineRow> rows, FactoryIndex index, List<MachineProcess> machines) {
        List<Job> jobs = index.production.jobs();
        int[][] routes = new int[jobs.size()][];
        Arrays.setAll(routes, job -> new int[2 * jobs.get(job).steps().size()]);
        for (MachineProcess machine : machines) {
            machine.rows = new ArrayList<>();
        }
        for (Plan.MachineRow row : rows) {
            int job = FactoryIndex.index(index.jobs, row.job());
            MachineProcess machine = machines.get(FactoryIndex.index(index.machines, row.machine()));
            routes[job][2 * row.step()] = machine.index;
            routes[job][2 * row.step() + 1] = machine.rows.size();
            Job.Mode mode =
                    jobs.get(job).steps().get(row.step()).on(row.machine()).orElseThrow();
            machine.rows.add(new QueuedStep(job, row.step(), mode, row.start(), 0, row.batch()));
        }
        return new Routes(routes);
    }

    /** Sends a lot towards the machine and row of its step. */
    void direct(Lot lot) {
        lot.machine = routes[lot.index][2 * lot.step];
        lot.row = routes[lot.index][2 * lot.step + 1];
    }
}
