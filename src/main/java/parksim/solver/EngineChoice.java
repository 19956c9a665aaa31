package parksim.solver;

/** Which engine is asked first. The other one is the fallback. */
public enum EngineChoice {
    /** OR-Tools where its native library loads, else ojAlgo. */
    AUTO,
    OJALGO,
    NATIVE
}
