package org.unsolvable.lang.report.reason;

/** Why a result holds, or why there is none. Each family is sealed, so that none of its members can lack words. */
public sealed interface Reason
        permits CReason,
                TerminationReason,
                ExitReason,
                RecurrenceReason,
                FigureReason,
                InstanceReason,
                ProgramReason,
                OrbitReason,
                ObservationReason,
                DriftReason {}
