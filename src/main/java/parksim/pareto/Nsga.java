package parksim.pareto;

import static java.util.Objects.requireNonNull;

import io.jenetics.AltererResult;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.search.ProgressMonitor;

/** NSGA-II on Jenetics, whose population here is parents and children together. It evolves on one thread. */
public final class Nsga {
    /** Jenetics' genes exclude their upper bound. */
    private static final double ABOVE_ONE = Math.nextUp(1.0);

    private final Problem problem;
    private final Variation variation;
    private final int size;
    private final int generations;
    private final Random random;
    private double crowding = 1;
    private double mostCrowding;

    /** Jenetics wants fitness to be ordered; selection looks at the candidates themselves. */
    private record Fitness(Candidate candidate) implements Comparable<Fitness> {
        @Override
        public int compareTo(Fitness other) {
            return Double.compare(candidate.first(), other.candidate.first());
        }
    }

    private Nsga(Problem problem, Variation variation, int size, int generations, long seed) {
        this.problem = problem;
        this.variation = variation;
        this.size = size;
        this.generations = generations;
        random = new Random(seed);
    }

    /** Evaluates {@code size} candidates for each generation, and returns the last one's best front. */
    public static List<Candidate> run(
            Problem problem, Variation variation, int size, int generations, long seed, ProgressMonitor monitor) {
        Nsga search = new Nsga(problem, variation, size, Math.max(1, generations - 2), seed);
        return RandomRegistry.with(search.random, unused -> search.evolve(monitor));
    }

    private List<Candidate> evolve(ProgressMonitor monitor) {
        Engine<DoubleGene, Fitness> engine = new Engine.Builder<DoubleGene, Fitness>(
                        this::evaluate, Genotype.of(DoubleChromosome.of(0, ABOVE_ONE, problem.genes())))
                .optimize(Optimize.MINIMUM)
                .populationSize(2 * size)
                .offspringFraction(0.5)
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .survivorsSelector((population, count, unused) -> ISeq.of(fittest(population, count)))
                .offspringSelector(this::tournament)
                .alterers(this::vary)
                .executor(Runnable::run)
                .build();
        List<Candidate> last = List.of();
        for (var results = engine.stream().limit(generations).iterator();
                (last.isEmpty() || !monitor.stopped()) && results.hasNext(); ) {
            var result = results.next();
            last = result.population().stream()
                    .map(each -> each.fitness().candidate)
                    .toList();
            monitor.report(result.generation() / (double) generations, "generation " + result.generation());
        }
        return Fronts.best(last, size);
    }

    private ISeq<Phenotype<DoubleGene, Fitness>> evaluate(Seq<Phenotype<DoubleGene, Fitness>> population) {
        List<Phenotype<DoubleGene, Fitness>> fresh =
                population.stream().filter(Phenotype::nonEvaluated).toList();
        Iterator<Candidate> candidates = problem.evaluate(fresh.stream()
                        .map(each -> each.genotype()
                                .chromosome()
                                .as(DoubleChromosome.class)
                                .toArray())
                        .toList())
                .iterator();
        return population.stream()
                .map(each -> each.isEvaluated() ? each : each.withFitness(new Fitness(candidates.next())))
                .collect(ISeq.toISeq());
    }

    /** By front, and within a front the least crowded first. */
    private List<Phenotype<DoubleGene, Fitness>> fittest(Seq<Phenotype<DoubleGene, Fitness>> population, int count) {
        IdentityHashMap<Candidate, Phenotype<DoubleGene, Fitness>> owners = new IdentityHashMap<>();
        population.forEach(each -> owners.put(each.fitness().candidate, each));
        List<Phenotype<DoubleGene, Fitness>> kept = new ArrayList<>();
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        for (List<Candidate> whole : Fronts.sort(
                population.stream().map(each -> each.fitness().candidate).toList())) {
            if (kept.size() < count) {
                List<Candidate> front = Fronts.thin(whole, count - kept.size());
                double[] room = Fronts.crowding(front);
                Arrays.stream(room).filter(Double::isFinite).forEach(distances);
                IntStream.range(0, room.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -room[i]))
                        .forEach(i -> kept.add(requireNonNull(owners.get(front.get(i)))));
            }
        }
        mostCrowding = Math.max(mostCrowding, distances.getAverage());
        crowding = mostCrowding == 0 ? 1 : distances.getAverage() / mostCrowding;
        return kept;
    }

    private ISeq<Phenotype<DoubleGene, Fitness>> tournament(
            Seq<Phenotype<DoubleGene, Fitness>> population, int count, Optimize unused) {
        List<Phenotype<DoubleGene, Fitness>> ranked = fittest(population, size);
        return Stream.generate(() -> ranked.get(Math.min(random.nextInt(size), random.nextInt(size))))
                .limit(count)
                .collect(ISeq.toISeq());
    }

    private AltererResult<DoubleGene, Fitness> vary(Seq<Phenotype<DoubleGene, Fitness>> parents, long generation) {
        ISeq<Phenotype<DoubleGene, Fitness>> children = IntStream.range(0, parents.size())
                .mapToObj(i -> {
                    double[][] three = IntStream.range(i, i + 3)
                            .mapToObj(p -> parents.get(p % parents.size())
                                    .fitness()
                                    .candidate
                                    .genes())
                            .toArray(double[][]::new);
                    double[] genes = variation.child(
                            three, generation / (double) generations, crowding, (int) generation, random);
                    return Phenotype.<DoubleGene, Fitness>of(
                            Genotype.of(DoubleChromosome.of(Arrays.stream(genes)
                                    .mapToObj(gene -> DoubleGene.of(gene, 0, ABOVE_ONE))
                                    .toList())),
                            generation);
                })
                .collect(ISeq.toISeq());
        return new AltererResult<>(children, children.size());
    }
}
