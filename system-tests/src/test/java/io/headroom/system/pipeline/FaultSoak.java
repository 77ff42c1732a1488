package io.headroom.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.system.harness.Stack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Kills processes at random, one or two at a time, under a stream of sweeps. It is too long for
 * every build, so its name keeps it out: {@code -Dit.test=FaultSoak -Dsoak.rounds=20 -Dsoak.seed=1}
 * runs it.
 */
class FaultSoak {
  @Test
  void everyAcceptedRunCompletesOnceWithTheRightNumbers() throws InterruptedException {
    long seed = Long.getLong("soak.seed", 1);
    Random random = new Random(seed);
    Stack stack = Stack.shared();
    Sweep sweep = new Sweep(stack);
    int deadLetters = stack.kafka().readAll("headroom.dead-letters").size();

    for (int round = 1; round <= Integer.getInteger("soak.rounds", 20); round++) {
      List<String> victims = new ArrayList<>(KillIT.PROCESSES);
      Collections.shuffle(victims, random);
      victims = victims.subList(0, 1 + random.nextInt(2));
      System.out.printf("Seed %d, round %d: killing %s%n", seed, round, victims);

      List<String> accepted = Stream.generate(sweep::submit).limit(1 + random.nextInt(3)).toList();
      for (String victim : victims) {
        Thread.sleep(random.nextInt(1500));
        stack.kill(victim);
      }
      Thread.sleep(random.nextInt(5000));
      stack.up(victims.toArray(String[]::new));
      accepted.forEach(sweep::assertUnharmed);
    }
    assertThat(stack.kafka().readAll("headroom.dead-letters")).hasSize(deadLetters);
  }
}
