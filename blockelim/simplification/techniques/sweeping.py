"""SAT sweeping: simulation proposes equal and constant literals, and a solver proves them.

It goes from the inputs up, so most pairs differ only in their topmost gates, and a small window
proves them. A model of their whole cones is a counterexample, which splits many classes once it
is simulated. A pair that is too hard stays *open*, for a later pass with more conflicts.
(Mishchenko, Chatterjee, Brayton, Eén: "Improvements to Combinational Equivalence Checking".)
"""

from typing import TYPE_CHECKING, cast

from blockelim.simplification.circuits.candidates import Candidates
from blockelim.simplification.circuits.counterexamples import Counterexamples
from blockelim.simplification.circuits.gates import Gates
from blockelim.simplification.circuits.lookalikes import Lookalikes
from blockelim.simplification.circuits.merger import Merger
from blockelim.simplification.circuits.netlist import Netlist
from blockelim.simplification.circuits.simulation import Simulation
from blockelim.simplification.circuits.view import find_gates, gate_share
from blockelim.simplification.circuits.window import Window
from blockelim.simplification.schedule import COUNTS, LUCKY
from blockelim.simplification.technique import Technique
from blockelim.simplification.techniques.lucky import settle_by_model, takes_a_model
from blockelim.simplification.workbench import Workbench
from blockelim.support.buffers import flags
from blockelim.support.constants import NONE, SAT, UNDECIDED, UNSAT
from blockelim.support.literals import is_negative, positive

if TYPE_CHECKING:
    from blockelim.simplification.arithmetic.technique import Arithmetic

FULL_REWARD = 1000  # that of ten classes for each hundred variables


class Sweeping(Technique):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.has_model = False

    def run(self) -> None:
        if not self.is_worth_a_turn():
            return
        gates = self.bench.view(find_gates)
        if gates.count == 0 or self.budget.expired:
            return
        self.meter.start(self.limits.linear_work)
        sweep = Sweep(self, gates)
        if self.must_stop():
            return
        sweep.simulation.seeks_model = LUCKY in self.bench.plan.specs and takes_a_model(self.editor)
        sweep.run()
        for companion in self.companions:
            cast("Arithmetic", companion).finish(sweep)
        sweep.merger.prover.close_window()
        self.budget.pulse()
        if sweep.simulation.models != 0:
            self.has_model = settle_by_model(self.editor, sweep.simulation.first_model())
        if sweep.candidates.followers.size > 0 and sweep.is_succeeding():
            self.meter.is_cut_short = True  # though its last steps went on the hardest pairs

    def is_worth_a_turn(self) -> bool:
        """On a small formula it costs no more than the look, and a counter gains from any merge."""
        if self.bench.is_small() or self.editor.scope.preserved in COUNTS:
            return True
        return bool(self.bench.view(gate_share) >= self.limits.least_swept_share)

    def in_words(self) -> str:
        return "a simulated input is a model, and the stack has it" if self.has_model else ""


class Sweep:
    def __init__(self, technique: Technique, gates: Gates) -> None:
        self.technique, self.budget, self.limits = technique, technique.budget, technique.limits
        self.meter = technique.meter
        self.netlist = Netlist(gates, self.budget)
        self.simulation = Simulation(self.netlist, self.budget)
        self.merger = Merger(technique.editor)
        self.candidates = Candidates(self.netlist, self.simulation, self.merger)
        self.window = Window(self.netlist, self.simulation, self.merger, self.limits)
        self.counterexamples = Counterexamples(self.simulation)
        self.merges = self.reward = self.largest_refund = self.most_savings = 0
        self.last_merge = self.failed_steps = 0  # the second since the last simulation
        self.first_waiting = 0  # the place of the first follower whose counterexample waits

    def run(self) -> None:
        self.simulate_at_random()
        self.set_reward()
        self.take_passes()

    def take_passes(self) -> None:
        self.start_budget()
        self.window.reset_conflicts()
        while self.candidates.followers.size > 0 and not self.is_over():
            merges_before = self.merges
            self.take_pass()
            if self.merges > merges_before and self.is_succeeding():
                self.window.try_constraints(self.window.near)
            self.window.raise_conflicts()
        self.merger.prover.close_window()

    def try_input(self, literals: list[int]) -> None:
        """Simulate values for some inputs that were found elsewhere."""
        if not self.is_settled():  # a model has to stay
            self.simulation.draw_inputs()
            self.simulation.set_first_bits(literals)
            self.candidates.refine()

    def random_values(self) -> memoryview:
        """A word for each variable."""
        self.try_input([])
        return memoryview(bytes(self.simulation.values)).cast("Q")

    def is_settled(self) -> bool:
        return self.technique.editor.is_refuted or self.simulation.models != 0

    def is_over(self) -> bool:
        return self.technique.must_stop() or self.simulation.models != 0

    def is_succeeding(self) -> bool:
        return self.reward > 0 and self.merges > self.candidates.followers.size

    def start_budget(self) -> None:
        self.meter.start(self.limits.sweeping, float(self.reward) / FULL_REWARD)

    def simulate_at_random(self) -> None:
        self.set_reward()
        self.start_budget()
        while not self.is_over():
            self.simulation.draw_inputs()
            if self.candidates.refine() == 0:
                break

    def set_reward(self) -> None:
        """Many classes mean two similar circuits, and only there do merges help a solver much."""
        classes_per_100 = 100 * self.candidates.class_count() // self.netlist.variables.size
        self.reward = self.limits.merge_reward * classes_per_100**3
        self.largest_refund = self.limits.largest_refund * self.reward
        literals = max(self.technique.store.literal_count, self.limits.least_literals)
        self.most_savings = self.limits.sweeping_savings * literals

    def take_pass(self) -> None:
        """Above a pair that stays open all may fail, so a long run of failures ends it."""
        candidates, waiting = self.candidates, self.counterexamples
        self.lookalikes = Lookalikes(self.netlist, candidates, self.merger, self.limits)
        self.is_open = flags(len(candidates.leaders), sparse=True)
        candidates.done, self.last_merge = 0, self.budget.steps
        while not self.is_over():
            is_stuck = self.budget.steps - self.last_merge > self.budget.steps_left()
            if is_stuck or candidates.done == candidates.followers.size:
                if waiting.count() == 0:
                    break
                self.simulate()
            elif waiting.is_full() or self.failed_steps > self.simulation.cost:
                self.simulate()
            else:
                self.settle(candidates.followers.items[candidates.done])
                candidates.done += 1
        candidates.split()

    def simulate(self) -> None:
        """With no counterexample at hand, random inputs may still split what the solver cannot."""
        if self.counterexamples.count() > 0:
            self.candidates.done = self.first_waiting
        self.counterexamples.move_to_inputs()
        self.candidates.refine()
        self.failed_steps = 0

    def settle(self, variable: int) -> None:
        if self.merger.is_merged(variable):
            return
        first_step, window = self.budget.steps, self.window
        is_like_another = self.merge_with_lookalike(variable)
        verdict = UNSAT if is_like_another else self.compare_with_leader(variable)
        self.is_open[variable] = verdict == UNDECIDED
        if verdict != UNSAT or is_like_another or window.has_grown():
            self.lookalikes.note(variable)
            window.is_distant[variable] = verdict == UNSAT
        if verdict == UNSAT:
            self.count_merge(self.budget.steps - first_step)
        else:
            self.failed_steps += self.budget.steps - first_step
        if verdict == SAT:
            if self.counterexamples.count() == 0:
                self.first_waiting = self.candidates.done
            self.counterexamples.add_model_of(window)

    def count_merge(self, steps: int) -> None:
        self.technique.applied += 1
        earned = self.reward + min(steps, self.largest_refund)
        self.meter.grant(min(earned, self.most_savings - self.budget.steps_left()))
        self.merges, self.last_merge = self.merges + 1, self.budget.steps

    def merge_with_lookalike(self, variable: int) -> bool:
        if (member := self.lookalikes.most_alike(variable)) == NONE:
            return False
        kept = self.merger.representative(positive(member))
        sign = is_negative(self.candidates.leaders[variable] ^ self.candidates.leader_of(kept))
        return self.window.compare(variable, positive(member) ^ sign, self.window.small) == UNSAT

    def compare_with_leader(self, variable: int) -> int:
        """Just above an open pair, a large window would only meet the same hard question."""
        is_above_open = self.lookalikes.has_key_in(self.is_open)
        largest = self.window.near if is_above_open else len(self.is_open)
        return self.window.compare(variable, self.candidates.leaders[variable], largest)
