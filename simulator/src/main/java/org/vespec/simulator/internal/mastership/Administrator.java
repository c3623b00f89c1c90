package org.vespec.simulator.internal.mastership;

import static org.vespec.simulator.internal.core.Nanos.US;

import org.vespec.simulator.internal.core.SimulatedTimer;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.mvb.SimulatedLine;
import org.vespec.simulator.internal.mvb.StatusWord;

/**
 * A bus administrator. As master it sends one poll in each basic period: first its own status, then regular polls, and
 * at the end of its turn the status poll and the offer for its successor.
 */
final class Administrator {
    /** The longest silence that a bus may have. Standby time-outs are staggered in steps of twice that. */
    private static final long ALIVE = 1300 * US;

    private static final int ACCEPTED = 0x8000;
    private static final int CONFIGURATION_KEY = 0x1234;

    private enum State {
        STANDBY,
        REGULAR,
        /** Has asked for the status of its successor. */
        FIND_NEXT,
        /** Knows that its successor is able. */
        OFFERING,
        /** Has offered mastership. */
        INTERIM
    }

    private final Simulation simulation;
    private final Medium medium;
    private final int rank;
    private final int ringSize;
    private final int turn;
    private final SimulatedTimer standby;
    private final SimulatedTimer nextPeriod;
    private final SimulatedTimer replyWait;
    private State state = State.STANDBY;
    private int periodOfTurn;
    private int successor;
    private boolean collision;

    /** Whether its configuration was up to date when its status was last read. */
    private boolean ready = true;

    Administrator(Simulation simulation, Medium medium, int rank, int ringSize) {
        this.simulation = simulation;
        this.medium = medium;
        this.rank = rank;
        this.ringSize = ringSize;
        turn = simulation.count(Mastership.TURN);
        standby = new SimulatedTimer(simulation, () -> becomeMaster(0));
        nextPeriod = new SimulatedTimer(simulation, this::usePeriod);
        replyWait = new SimulatedTimer(simulation, this::noReply);
    }

    void start() {
        if (rank == ringSize - 1) {
            becomeMaster(0);
        } else {
            retire();
        }
    }

    int address() {
        return rank + 1;
    }

    boolean isMaster() {
        return state != State.STANDBY;
    }

    /** Whether this master has just read its own status, and so has most of its turn ahead. */
    boolean isEarlyInTurn() {
        return periodOfTurn == 1;
    }

    int status() {
        if (isMaster()) {
            return StatusWord.STANDBY | StatusWord.MASTER;
        }
        return ready ? StatusWord.STANDBY : StatusWord.STANDBY & ~StatusWord.ABLE_TO_BE_MASTER;
    }

    void hearPoll(Administrator sender, int fcode, int address) {
        if (isMaster()) {
            // The poll for the next period is with the bus controller already, and will still go out.
            collision = true;
        } else {
            watchForSilence();
        }
        if (address != address()) {
            return;
        }
        if (fcode == SimulatedLine.DEVICE_STATUS) {
            ready = !simulation.chance(simulation.value(Mastership.UNREADY))
                    && !simulation.awaits(Mastership.OFFER_TO_UNREADY);
            medium.reply(this, sender, fcode, status());
        } else if (fcode == SimulatedLine.MASTERSHIP_TRANSFER) {
            boolean accepts = !isMaster()
                    && ready
                    && !simulation.chance(simulation.value(Mastership.REJECTION))
                    && !simulation.awaits(Mastership.RETIRE_ON_REJECTION);
            medium.reply(this, sender, fcode, CONFIGURATION_KEY | (accepts ? ACCEPTED : 0));
            if (accepts) {
                becomeMaster(SimulatedLine.BASIC_PERIOD - SimulatedLine.POLL_TIME);
            }
        }
    }

    void hearReply(int word) {
        if (!replyWait.isRunning()) {
            return;
        }
        replyWait.stop();
        if (state == State.FIND_NEXT && (word & StatusWord.ABLE_TO_BE_MASTER) != 0) {
            state = State.OFFERING;
        } else if (state == State.INTERIM && (word & ACCEPTED) != 0) {
            retire();
        } else if (state == State.FIND_NEXT && simulation.awaits(Mastership.OFFER_TO_UNREADY)) {
            simulation.struck(this + " takes no notice that its successor is not ready");
            state = State.OFFERING;
        } else if (state == State.INTERIM && simulation.awaits(Mastership.RETIRE_ON_REJECTION)) {
            simulation.struck(this + " retires after a rejection");
            retire();
        } else {
            keepAnotherTurn();
        }
    }

    private void noReply() {
        if (state == State.INTERIM) {
            // The answer may have been lost, and two masters would be worse than none.
            retire();
        } else {
            keepAnotherTurn();
        }
    }

    private void becomeMaster(long firstPoll) {
        standby.stop();
        successor = rank;
        keepAnotherTurn();
        nextPeriod.start(firstPoll);
    }

    private void keepAnotherTurn() {
        state = State.REGULAR;
        periodOfTurn = 0;
        do {
            successor = (successor + 1) % ringSize;
        } while (successor == rank);
    }

    private void usePeriod() {
        nextPeriod.start(SimulatedLine.BASIC_PERIOD);
        if (state == State.OFFERING) {
            ask(State.INTERIM, SimulatedLine.MASTERSHIP_TRANSFER);
        } else if (periodOfTurn == turn - 2) {
            ask(State.FIND_NEXT, SimulatedLine.DEVICE_STATUS);
        } else if (periodOfTurn == 0) {
            medium.poll(this, SimulatedLine.DEVICE_STATUS, address());
        } else {
            medium.poll(this, 0, Medium.PORT);
        }
        periodOfTurn++;
        if (collision) {
            retire();
        }
    }

    private void ask(State waiting, int fcode) {
        state = waiting;
        replyWait.start(SimulatedLine.POLL_SPACING);
        medium.poll(this, fcode, successor + 1);
    }

    private void retire() {
        state = State.STANDBY;
        collision = false;
        nextPeriod.stop();
        replyWait.stop();
        watchForSilence();
    }

    private void watchForSilence() {
        standby.start(2 * ALIVE * (1 + rank));
    }

    @Override
    public String toString() {
        return "administrator " + SimulatedLine.name(address());
    }
}
