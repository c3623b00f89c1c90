package org.vespec.viewer.internal.history;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Entries in the order of their times. It is not thread-safe, but a {@link Snapshot} of it may go to any thread. */
abstract class Track {
    private static final int FAN_OUT = 32;
    private static final int BRANCH_BYTES = Digest.BYTES + Long.BYTES + Integer.BYTES;

    /** The open leaf. It starts small, as most signals of a train are slow. */
    byte[] leaf = new byte[32];

    int used;

    private final BlockStore store;

    /** By height, the finished subtrees that have no parent yet. Higher ones are older. */
    private final List<List<Subtree>> orphans = new ArrayList<>();

    /** A stored block: a leaf at height 0, else a list of subtrees. */
    record Subtree(Digest digest, int height, long address, int length) {}

    /** Walks a track from its start. */
    interface Visitor {
        /** Whether to look inside these entries. If not, they are not offered again. */
        boolean wants(Digest entries);

        void onLeaf(Digest entries, ByteBuffer leaf);

        /** The entries were wanted, but the store has dropped them. */
        default void onDropped(Digest entries) {}
    }

    /** A track as it was at one moment. */
    record Snapshot(
            BlockStore store,
            List<Subtree> finished,
            @Nullable Digest open,
            byte[] openLeaf) {
        void walk(Visitor visitor) {
            finished.forEach(subtree -> walk(subtree, visitor));
            if (open != null && visitor.wants(open)) {
                visitor.onLeaf(open, ByteBuffer.wrap(openLeaf));
            }
        }

        private void walk(Subtree subtree, Visitor visitor) {
            if (!visitor.wants(subtree.digest)) {
                return;
            }
            byte[] block = store.read(subtree.address, subtree.length);
            if (block == null) {
                visitor.onDropped(subtree.digest);
            } else if (subtree.height == 0) {
                visitor.onLeaf(subtree.digest, ByteBuffer.wrap(block));
            } else {
                for (ByteBuffer in = ByteBuffer.wrap(block); in.hasRemaining(); ) {
                    walk(new Subtree(Digest.read(in), subtree.height - 1, in.getLong(), in.getInt()), visitor);
                }
            }
        }
    }

    Track(BlockStore store) {
        this.store = store;
    }

    /** Of the open leaf, which is not empty. */
    abstract Digest digest();

    final void reserve(int bytes) {
        if (used + bytes > leaf.length) {
            leaf = Arrays.copyOf(leaf, Math.max(used + bytes, leaf.length + leaf.length / 2));
        }
    }

    /** Seven bits a byte, lowest first. */
    final void putNumber(long number) {
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            leaf[used++] = (byte) (rest | 0x80);
        }
        leaf[used++] = (byte) rest;
    }

    static long getNumber(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    final void finishLeaf() {
        adopt(new Subtree(digest(), 0, store.append(leaf, used), used));
        used = 0;
    }

    private void adopt(Subtree subtree) {
        if (subtree.height == orphans.size()) {
            orphans.add(new ArrayList<>());
        }
        List<Subtree> siblings = orphans.get(subtree.height);
        siblings.add(subtree);
        if (siblings.size() == FAN_OUT) {
            ByteBuffer branch = ByteBuffer.allocate(FAN_OUT * BRANCH_BYTES);
            for (Subtree sibling : siblings) {
                sibling.digest.write(branch);
                branch.putLong(sibling.address).putInt(sibling.length);
            }
            Digest all = Digest.of(siblings.stream().map(Subtree::digest).toList());
            long address = store.append(branch.array(), branch.capacity());
            siblings.clear();
            adopt(new Subtree(all, subtree.height + 1, address, branch.capacity()));
        }
    }

    final Snapshot snapshot() {
        List<Subtree> finished = new ArrayList<>();
        for (int height = orphans.size() - 1; height >= 0; height--) {
            finished.addAll(orphans.get(height));
        }
        return new Snapshot(store, finished, used == 0 ? null : digest(), Arrays.copyOf(leaf, used));
    }
}
