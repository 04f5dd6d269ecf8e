/**
 * Zhang, Mouchère and Viard-Gaudin, "A tree-BLSTM-based recognition system for online handwritten mathematical
 * expressions" (2018). Sections, equations and tables cited in this package are that paper's. Start from
 * {@link org.texnib.engines.zhang.ZhangEngine}.
 */
package org.texnib.engines.zhang;
